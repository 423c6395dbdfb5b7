#include "core/text/yaml_events.h"

#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <array>
#include <boost/interprocess/streams/bufferstream.hpp>

namespace certcheck {
namespace {

// yaml-cpp gives `!` to a quoted scalar and `?` to any other node that has no tag.
bool is_known_tag(std::string_view tag) {
  static constexpr std::string_view kPrefix = "tag:yaml.org,2002:";
  static constexpr std::array<std::string_view, 6> kNames{"str", "int", "bool",
                                                          "map", "seq", "merge"};
  if (tag.size() <= 1) return true;
  return tag.starts_with(kPrefix) && is_among(tag.substr(kPrefix.size()), kNames);
}

class YamlEvents : public YAML::EventHandler {
 public:
  using Mark = YAML::Mark;
  using Style = YAML::EmitterStyle::value;

  YamlEvents(const Source& source, Recorder& recorder) : source_(source), recorder_(recorder) {}

  void OnDocumentStart(const Mark& /*mark*/) override {}

  // Refusing an empty document also stops yaml-cpp, which finds endless ones in a lone `,`.
  void OnDocumentEnd() override {
    if (null_) Place{&source_, null_->offset}.fail("empty-document");
  }

  void OnNull(const Mark& mark, YAML::anchor_t anchor) override {
    const size_t offset = begin_node(mark);
    null_ = Null{offset, Anchor{anchor}};
  }

  void OnAlias(const Mark& mark, YAML::anchor_t anchor) override {
    recorder_.alias(begin_node(mark), Anchor{anchor});
  }

  void OnScalar(const Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    const size_t offset = begin_node(mark, tag);
    if (value == "<<" && tag != "!") {
      recorder_.merge_key(offset);
    } else {
      recorder_.scalar(offset, value, Anchor{anchor});
    }
  }

  void OnSequenceStart(const Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       Style /*style*/) override {
    recorder_.open(YamlFile::Kind::list, begin_node(mark, tag), Anchor{anchor});
  }

  void OnMapStart(const Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  Style /*style*/) override {
    recorder_.open(YamlFile::Kind::mapping, begin_node(mark, tag), Anchor{anchor});
  }

  void OnSequenceEnd() override { end_collection(); }
  void OnMapEnd() override { end_collection(); }

 private:
  struct Null {
    size_t offset;
    Anchor anchor;
  };

  // Gives the node's offset.
  size_t begin_node(const Mark& mark, std::string_view tag = "") {
    const auto offset = static_cast<size_t>(mark.pos);
    if (!is_known_tag(tag)) Place{&source_, offset}.fail("unknown-tag", {tag});
    record_null_before(offset);
    return offset;
  }

  void end_collection() {
    record_null_before(std::string_view::npos);
    recorder_.close();
  }

  // yaml-cpp reports the word `null` and an absent value alike, so the source decides. An absent
  // value has the offset of whatever comes next, which may be a key named `null`.
  void record_null_before(size_t next_offset) {
    if (!null_) return;
    const Null null = *null_;
    null_.reset();
    const size_t start = null.anchor == Anchor::none ? null.offset : after_anchor(null.offset);
    const std::string_view word = word_at(start);
    const bool is_spelt_null = word == "null" || word == "Null" || word == "NULL";
    const bool is_written = is_spelt_null && start != next_offset;
    recorder_.scalar(null.offset, is_written ? word : "", null.anchor);
  }

  size_t after_anchor(size_t offset) const {
    const std::string_view text = source_.text();
    return text.find_first_not_of(' ', text.find_first_of(" \n", offset));
  }

  std::string_view word_at(size_t offset) const {
    const std::string_view rest = source_.text().substr(std::min(offset, source_.text().size()));
    return rest.substr(0, rest.find_first_of(" \t\n,:]}"));
  }

  const Source& source_;
  Recorder& recorder_;
  std::optional<Null> null_;  // that has been reported, and is not recorded yet
};

}  // namespace

void record_yaml(const Source& source, Recorder& recorder) {
  const std::string_view text = source.text_and_marker();
  boost::interprocess::ibufferstream stream(text.data(), text.size());
  YamlEvents events(source, recorder);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(events)) {
    }
  } catch (const YAML::DeepRecursion& error) {
    Place{&source}.fail("deep-yaml", {std::to_string(error.depth())});
  } catch (const YAML::Exception& error) {
    const auto offset = static_cast<size_t>(std::max(error.mark.pos, 0));
    Place{&source, offset}.fail("bad-yaml", {error.msg});
  }
}

}  // namespace certcheck
