// From the parsers' events to a file's nodes, with guards for the faults of yaml-cpp 0.7. JSON is
// YAML too, but yaml-cpp would buffer all of it, at 60 times its size.
#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/parser.h>

#include <boost/interprocess/streams/bufferstream.hpp>
#include <nlohmann/json.hpp>

#include "core/text/yaml.h"

namespace certcheck {
namespace {

using Shape = YamlFile::Kind;
using nlohmann::json;
constexpr std::array kTags{"str", "int", "bool", "map", "seq", "merge"};
constexpr uint32_t kMostContent = (1U << 28U) - 1;

// An anchor is 0 for none.
struct Recorder {
  struct Span {
    size_t node;
    uint64_t bytes;
  };

  Recorder(YamlFile& file, const Limits& limits) : file(file), limits(limits) { open(Shape::list); }
  Place at(size_t offset) const { return {&file.source, offset}; }
  std::string_view from(size_t i) const { return text.substr(std::min(i, text.size())); }

  void add(Shape shape, size_t offset, size_t content) {
    if (file.nodes.size() == kMostContent || offset > INT32_MAX) at(0).fail("too-large");
    bytes += sizeof(YamlFile::Node);
    file.nodes.push_back(YamlFile::Node{uint32_t(offset), shape, uint32_t(content) & kMostContent});
  }

  void scalar(size_t offset, std::string_view value, size_t anchor = 0) {
    const auto is_control = [](unsigned char c) { return c < ' ' && std::isspace(c) == 0; };
    std::string composed;
    if (std::ranges::any_of(value, [](unsigned char c) { return c < ' ' || c > '~'; })) {
      if (value.find(kReplacementCharacter) != text.npos || std::ranges::any_of(value, is_control))
        at(offset).fail("bad-character");
      value = composed = compose(value);
    }
    if (anchor != 0) anchors[anchor] = {file.nodes.size(), value.size()};
    bytes += value.size();
    for (const size_t start : {offset, offset + 1})
      if (value.size() <= kMostContent && from(start).starts_with(value))
        return add(start == offset ? Shape::plain : Shape::quoted, offset, value.size());
    add(Shape::copied, offset, file.copies.size());
    file.copies.emplace_back(value);
  }

  void open(Shape shape, size_t offset = 0, size_t anchor = 0) {
    require_within(opened.size(), limits.nesting, "nesting");
    anchors.erase(anchor);
    opened.emplace_back(anchor, Span{file.nodes.size(), bytes});
    add(shape, offset, 0);
  }

  void close() {
    const auto [anchor, start] = opened.back();
    opened.pop_back();
    file.nodes[start.node].content = file.nodes.size() & kMostContent;
    if (anchor != 0) anchors[anchor] = {start.node, bytes - start.bytes};
  }

  void alias(size_t offset, size_t anchor) {
    if (!anchors.contains(anchor)) at(offset).fail("cyclic-alias");
    bytes += anchors[anchor].bytes;
    require_within(expansion += anchors[anchor].bytes, limits.alias_expansion, "alias-expansion");
    add(Shape::alias, offset, anchors[anchor].node);
  }

  YamlFile& file;
  const Limits& limits;
  std::string_view text = file.source.text();
  std::vector<std::pair<size_t, Span>> opened;  // each with its anchor
  std::map<size_t, Span> anchors;
  uint64_t bytes = 0, expansion = 0;  // of the nodes with aliases written out, and of those
};

struct YamlRecorder : Recorder, YAML::EventHandler {
  using Recorder::Recorder;
  using Mark = const YAML::Mark&;
  using Text = const std::string&;
  using Style = YAML::EmitterStyle::value;

  void run() {
    boost::interprocess::ibufferstream stream(text.data(), text.size() + Source::kMarker.size());
    try {
      for (YAML::Parser parser(stream); parser.HandleNextDocument(*this);) continue;
    } catch (const YAML::DeepRecursion& error) {
      Place{&file.source}.fail("deep-yaml", {std::to_string(error.depth())});
    } catch (const YAML::Exception& error) {
      at(static_cast<size_t>(std::max(error.mark.pos, 0))).fail("bad-yaml", {error.msg});
    }
    close();
  }

  void OnDocumentStart(Mark) override {}
  // Refusing an empty document also stops yaml-cpp, which finds endless ones in a lone `,`.
  void OnDocumentEnd() override {
    if (null) at(null->first).fail("empty-document");
  }
  void OnNull(Mark mark, YAML::anchor_t anchor) override { null = {start(mark), anchor}; }
  void OnAlias(Mark mark, YAML::anchor_t anchor) override { alias(start(mark), anchor); }
  void OnScalar(Mark mark, Text tag, YAML::anchor_t anchor, Text value) override {
    if (value == "<<" && tag != "!") return add(Shape::merge_key, start(mark, tag), 0);
    scalar(start(mark, tag), value, anchor);
  }
  void OnSequenceStart(Mark mark, Text tag, YAML::anchor_t anchor, Style) override {
    open(Shape::list, start(mark, tag), anchor);
  }
  void OnMapStart(Mark mark, Text tag, YAML::anchor_t anchor, Style) override {
    open(Shape::mapping, start(mark, tag), anchor);
  }
  void OnSequenceEnd() override { flush_null(text.npos), close(); }
  void OnMapEnd() override { OnSequenceEnd(); }

  size_t start(Mark mark, std::string_view tag = "") {
    const auto offset = static_cast<size_t>(mark.pos);
    const auto is_it = [&](const std::string& name) { return tag == "tag:yaml.org,2002:" + name; };
    if (tag.size() > 1 && std::ranges::none_of(kTags, is_it)) at(offset).fail("unknown-tag", {tag});
    flush_null(offset);
    return offset;
  }

  // yaml-cpp reports the word `null` and an absent value alike, so the source decides. An absent
  // value has the offset of whatever comes next, which may be a key named `null`.
  void flush_null(size_t next_offset) {
    if (!null) return;
    const auto [mark, anchor] = *std::exchange(null, std::nullopt);
    const auto own = anchor ? text.find_first_not_of(' ', text.find_first_of(" \n", mark)) : mark;
    const std::string_view word = from(own).substr(0, from(own).find_first_of(" \t\n,:]}"));
    const bool is_null = word == "null" || word == "Null" || word == "NULL";
    scalar(mark, is_null && next_offset != own ? word : "", anchor);
  }

  std::optional<std::pair<size_t, YAML::anchor_t>> null;
};

struct JsonRecorder : Recorder, json::json_sax_t {
  using Recorder::Recorder;

  void run() { json::sax_parse(stream, this), close(); }

  bool null() override { return word(""); }
  bool boolean(bool value) override { return word(value ? "true" : "false"); }
  bool number_integer(std::int64_t n) override { return word(n == 0 ? "-0" : std::to_string(n)); }
  bool number_unsigned(uint64_t n) override { return word(std::to_string(n)); }
  bool number_float(number_float_t, const string_t& digits) override { return word(digits); }
  bool string(string_t& value) override { return word(value); }
  bool key(string_t& value) override { return word(value); }
  bool binary(binary_t&) override { return false; }
  bool start_object(size_t) override { return open(Shape::mapping, start()), true; }
  bool start_array(size_t) override { return open(Shape::list, start()), true; }
  bool end_object() override { return end_array(); }
  bool end_array() override { return start(), close(), true; }
  bool parse_error(size_t offset, const string_t&, const json::exception& error) override {
    at(offset).fail("bad-yaml", {error.what()});
  }

  bool word(std::string_view value) { return scalar(start(), value), true; }
  // The events carry no position, but the stream knows how far the parser has read.
  size_t start() {
    const size_t before = std::exchange(consumed, static_cast<size_t>(stream.tellg()));
    return text.find_first_not_of(" \t\n,:", before);
  }

  boost::interprocess::ibufferstream stream{text.data(), text.size()};
  size_t consumed = 0;
};

}  // namespace

YamlFile::YamlFile(Source text, const Limits& limits) : source(std::move(text)) {
  nodes.reserve(source.text().size() / 2);  // growing would hold two copies at once
  const size_t first = source.text().find_first_not_of(" \t\n");
  if (first == std::string_view::npos) Place{&source}.fail("no-document");
  const bool is_json = source.text()[first] == '{' && json::accept(source.text());
  is_json ? JsonRecorder(*this, limits).run() : YamlRecorder(*this, limits).run();
  if (nodes.size() == 1) Place{&source}.fail("no-document");
}

}  // namespace certcheck
