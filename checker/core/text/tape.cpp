// The parsers' events onto a tape, with guards for the faults of yaml-cpp 0.7. JSON is YAML too,
// but yaml-cpp would buffer all of it, at 60 times its size.
#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/parser.h>

#include <boost/interprocess/streams/bufferstream.hpp>
#include <nlohmann/json.hpp>

#include "core/text/yaml.h"

namespace certcheck {
namespace {

using Kind = Tape::Kind;
constexpr std::uint32_t kMostContent = (1U << 28U) - 1;

class Recorder {
 public:
  Recorder(Tape& tape, const Limits& limits) : tape_(tape), limits_(limits) { open(Kind::list, 0); }

  void scalar(std::size_t offset, std::string_view text, std::size_t anchor = 0) {
    const auto is_control = [](unsigned char c) { return c < ' ' && std::isspace(c) == 0; };
    if (text.find(kReplacementCharacter) != text.npos || std::ranges::any_of(text, is_control))
      at(offset).fail("bad-character");
    std::string composed;
    if (std::ranges::any_of(text, [](unsigned char c) { return c > '~'; }))
      text = composed = compose(text);
    if (anchor != 0) anchors_[anchor] = {tape_.nodes.size(), text.size()};
    bytes_ += text.size();
    for (const std::size_t quote : {0U, 1U}) {
      if (text.size() <= kMostContent && offset + quote <= text_.size() &&
          text_.substr(offset + quote).starts_with(text))
        return add(quote == 0 ? Kind::plain : Kind::quoted, offset, text.size());
    }
    add(Kind::copied, offset, tape_.copies.size());
    tape_.copies.emplace_back(text);
  }

  void open(Kind kind, std::size_t offset, std::size_t anchor = 0) {
    if (open_.size() > limits_.nesting) throw LimitReached("nesting", limits_.nesting);
    anchors_.erase(anchor);
    open_.emplace_back(anchor, Span{tape_.nodes.size(), bytes_});
    add(kind, offset, 0);
  }

  void close() {
    const auto [anchor, start] = open_.back();
    open_.pop_back();
    tape_.nodes[start.node].content = tape_.nodes.size() & kMostContent;
    if (anchor != 0) anchors_[anchor] = {start.node, bytes_ - start.bytes};
  }

  void alias(std::size_t offset, std::size_t anchor) {
    if (!anchors_.contains(anchor)) at(offset).fail("cyclic-alias");
    bytes_ += anchors_[anchor].bytes;
    if ((expansion_ += anchors_[anchor].bytes) > limits_.alias_expansion)
      throw LimitReached("alias-expansion", limits_.alias_expansion);
    add(Kind::alias, offset, anchors_[anchor].node);
  }

 protected:
  [[nodiscard]] Place at(std::size_t offset) const { return {&tape_.source, offset}; }
  void add(Kind kind, std::size_t offset, std::size_t content) {
    if (tape_.nodes.size() == kMostContent || offset > INT32_MAX) at(0).fail("too-large");
    bytes_ += sizeof(Tape::Node);
    tape_.nodes.push_back(Tape::Node{static_cast<std::uint32_t>(offset), kind,
                                     static_cast<std::uint32_t>(content) & kMostContent});
  }

  struct Span {
    std::size_t node;
    std::uint64_t bytes;
  };
  Tape& tape_;
  const Limits& limits_;
  std::string_view text_ = tape_.source.text();
  std::vector<std::pair<std::size_t, Span>> open_;  // each with its anchor, which is 0 for none
  std::map<std::size_t, Span> anchors_;
  std::uint64_t bytes_ = 0;  // that the nodes so far would take, with aliases written out
  std::uint64_t expansion_ = 0;
};

struct YamlRecorder : Recorder, YAML::EventHandler {
  using Recorder::Recorder;
  using Mark = const YAML::Mark&;
  using Text = const std::string&;
  using Style = YAML::EmitterStyle::value;

  void run() {
    boost::interprocess::ibufferstream stream(text_.data(), tape_.source.marked().size());
    try {
      for (YAML::Parser parser(stream); parser.HandleNextDocument(*this);) continue;
    } catch (const YAML::DeepRecursion& error) {
      Place{&tape_.source}.fail("deep-yaml", {std::to_string(error.depth())});
    } catch (const YAML::Exception& error) {
      at(static_cast<std::size_t>(std::max(error.mark.pos, 0))).fail("bad-yaml", {error.msg});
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
    if (value == "<<" && tag != "!") return add(Kind::merge_key, start(mark, tag), 0);
    scalar(start(mark, tag), value, anchor);
  }
  void OnSequenceStart(Mark mark, Text tag, YAML::anchor_t anchor, Style) override {
    open(Kind::list, start(mark, tag), anchor);
  }
  void OnMapStart(Mark mark, Text tag, YAML::anchor_t anchor, Style) override {
    open(Kind::mapping, start(mark, tag), anchor);
  }
  void OnSequenceEnd() override { OnMapEnd(); }
  void OnMapEnd() override {
    flush_null(text_.npos);
    close();
  }

  std::size_t start(Mark mark, std::string_view tag = "") {
    const auto offset = static_cast<std::size_t>(mark.pos);
    const auto is_it = [&](const char* name) {
      return tag == std::string("tag:yaml.org,2002:") + name;
    };
    if (tag.size() > 1 &&
        std::ranges::none_of(std::array{"str", "int", "bool", "map", "seq", "merge"}, is_it))
      at(offset).fail("unknown-tag", {tag});
    flush_null(offset);
    return offset;
  }

  // yaml-cpp reports the word `null` and an absent value alike, so the source decides. An absent
  // value has the offset of whatever comes next, which may be a key named `null`.
  void flush_null(std::size_t next_offset) {
    if (!null) return;
    const auto [offset, anchor] = *std::exchange(null, std::nullopt);
    std::size_t from = offset;
    if (anchor != YAML::NullAnchor)
      from = text_.find_first_not_of(' ', text_.find_first_of(" \n", from));
    const std::string_view rest = text_.substr(std::min(from, text_.size()));
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t\n,:]}"));
    const bool is_spelt =
        (word == "null" || word == "Null" || word == "NULL") && next_offset != from;
    scalar(offset, is_spelt ? word : "", anchor);
  }

  std::optional<std::pair<std::size_t, YAML::anchor_t>> null;
};

struct JsonRecorder : Recorder, nlohmann::json::json_sax_t {
  using Recorder::Recorder;

  void run() {
    nlohmann::json::sax_parse(stream, this);
    close();
  }

  bool null() override { return word(""); }
  bool boolean(bool value) override { return word(value ? "true" : "false"); }
  bool number_integer(number_integer_t n) override {
    return word(n == 0 ? "-0" : std::to_string(n));
  }
  bool number_unsigned(number_unsigned_t n) override { return word(std::to_string(n)); }
  bool number_float(number_float_t, const string_t& text) override { return word(text); }
  bool string(string_t& text) override { return word(text); }
  bool key(string_t& text) override { return word(text); }
  bool binary(binary_t&) override { return false; }
  bool start_object(std::size_t) override { return open(Kind::mapping, start()), true; }
  bool start_array(std::size_t) override { return open(Kind::list, start()), true; }
  bool end_object() override { return end_array(); }
  bool end_array() override { return start(), close(), true; }
  bool parse_error(std::size_t offset, const std::string&,
                   const nlohmann::json::exception& error) override {
    at(offset).fail("bad-yaml", {error.what()});
  }

  bool word(std::string_view text) { return scalar(start(), text), true; }
  // The events carry no position, but the stream knows how far the parser has read.
  std::size_t start() {
    return text_.find_first_not_of(
        " \t\n,:", std::exchange(consumed, static_cast<std::size_t>(stream.tellg())));
  }

  boost::interprocess::ibufferstream stream{text_.data(), text_.size()};
  std::size_t consumed = 0;
};

}  // namespace

YamlFile::YamlFile(Source source, const Limits& limits) : tape_{std::move(source)} {
  const std::string_view text = tape_.source.text();
  tape_.nodes.reserve(text.size() / 2);  // growing would hold two copies at once
  if (const std::size_t first = text.find_first_not_of(" \t\n"); first != text.npos) {
    text[first] == '{' && nlohmann::json::accept(text) ? JsonRecorder(tape_, limits).run()
                                                       : YamlRecorder(tape_, limits).run();
  }
  if (tape_.nodes.size() <= 1) Place{&tape_.source}.fail("no-document");
}

}  // namespace certcheck
