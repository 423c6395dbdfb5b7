#include "core/text/yaml_file.h"

#include "core/text/json_events.h"
#include "core/text/recorder.h"
#include "core/text/yaml.h"
#include "core/text/yaml_events.h"

namespace certcheck {

YamlFile::YamlFile(Source text, const Limits& limits) : source(std::move(text)) {
  const Place whole{&source};
  if (source.text().find_first_not_of(" \t\n") == std::string_view::npos) whole.fail("no-document");
  nodes.reserve(source.text().size() / 2);  // growing would hold two copies at once
  Recorder recorder(*this, limits);
  recorder.open(Kind::list, 0);
  if (is_a_json_object(source.text())) {
    record_json(source, recorder);
  } else {
    record_yaml(source, recorder);
  }
  recorder.close();
  if (nodes.size() == 1) whole.fail("no-document");
}

YamlFile::YamlFile(Source text, std::span<const Node> parsed, std::deque<std::string> copied)
    : source(std::move(text)), nodes(parsed.begin(), parsed.end()), copies(std::move(copied)) {}

std::vector<Yaml> YamlFile::documents() const { return Yaml(*this, 0).items(); }

}  // namespace certcheck
