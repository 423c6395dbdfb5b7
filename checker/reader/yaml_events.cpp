// yaml-cpp's events onto a tape, with guards for the faults of its version 0.7.
#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/mark.h>
#include <yaml-cpp/parser.h>

#include <array>
#include <istream>
#include <optional>
#include <streambuf>

#include "reader/suggest.h"
#include "reader/tape.h"

namespace certcheck {
namespace {

// The text, then an end-of-document marker. yaml-cpp accepts a quoted string that the end of the
// file cuts off, but not one that runs into this marker.
class MarkedInput : public std::streambuf {
 public:
  explicit MarkedInput(std::string_view text) : parts_{text, "\n...\n"} {}

 protected:
  int_type underflow() override {
    while (next_ < parts_.size()) {
      const std::string_view part = parts_[next_++];
      char* begin = const_cast<char*>(part.data());  // a get area is never written to
      setg(begin, begin, begin + part.size());
      if (!part.empty()) return traits_type::to_int_type(*begin);
    }
    return traits_type::eof();
  }

 private:
  std::array<std::string_view, 2> parts_;
  std::size_t next_ = 0;
};

class YamlRecorder : public YAML::EventHandler {
 public:
  explicit YamlRecorder(Tape& tape) : tape_(tape) {}

  void OnDocumentStart(const YAML::Mark& /*mark*/) override { document_start_ = tape_.size(); }

  // Refusing an empty document also stops yaml-cpp, which finds endless ones in a lone `,`.
  void OnDocumentEnd() override {
    if (null_ && tape_.size() == document_start_) {
      throw Malformed(tape_.source().locate(null_->offset), "expected a YAML mapping here");
    }
  }

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    null_ = Null{start(mark), anchor};
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    tape_.alias(start(mark), anchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    check_tag(mark, tag);
    if (value == "<<" && tag != "!") return tape_.merge_key(start(mark));
    tape_.scalar(start(mark), value, anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    check_tag(mark, tag);
    tape_.open(Tape::Kind::sequence, start(mark), anchor);
  }

  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    check_tag(mark, tag);
    tape_.open(Tape::Kind::mapping, start(mark), anchor);
  }

  void OnSequenceEnd() override { OnMapEnd(); }

  void OnMapEnd() override {
    flush_null(std::nullopt);
    tape_.close();
  }

 private:
  struct Null {
    std::size_t offset;
    YAML::anchor_t anchor;
  };

  std::size_t start(const YAML::Mark& mark) {
    const auto offset = static_cast<std::size_t>(mark.pos);
    flush_null(offset);
    return offset;
  }

  // yaml-cpp reports the word `null` and an absent value alike, so the source decides. An absent
  // value has the offset of whatever comes next, which may be a key named `null`.
  void flush_null(std::optional<std::size_t> next_offset) {
    if (!null_) return;
    const std::string_view text = tape_.source().text();
    std::size_t at = std::min(null_->offset, text.size());
    if (null_->anchor != YAML::NullAnchor) {
      at = std::min(text.find_first_not_of(' ', text.find_first_of(" \n", at)), text.size());
    }
    const std::string_view word = text.substr(at, text.find_first_of(" \t\n,:]}", at) - at);
    const bool spelt = (word == "null" || word == "Null" || word == "NULL") && next_offset != at;
    tape_.scalar(null_->offset, spelt ? word : "", null_->anchor);
    null_.reset();
  }

  void check_tag(const YAML::Mark& mark, std::string_view tag) {
    if (tag.size() <= 1) return;
    for (const char* known : {"str", "int", "bool", "map", "seq", "merge"}) {
      if (tag == std::string("tag:yaml.org,2002:") + known) return;
    }
    throw Malformed(tape_.source().locate(start(mark)), "unknown YAML tag " + quote(tag));
  }

  Tape& tape_;
  std::optional<Null> null_;
  std::uint32_t document_start_ = 0;
};

// yaml-cpp notices these up to a line later, and words them obscurely.
std::string likely_cause(std::string_view text, std::size_t offset) {
  std::size_t begin = std::min(offset, text.size());
  const std::size_t end = text.find('\n', begin);
  for (int lines = 0; begin > 0 && lines < 2;) lines += text[--begin] == '\n' ? 1 : 0;
  const std::string_view near = text.substr(begin, end - begin);
  if (near.find("\n\t") != std::string_view::npos) return "; indent with spaces, not tabs";
  if (near.find(":\u00a0") != std::string_view::npos ||
      near.find(":\u3000") != std::string_view::npos)
    return "; a colon needs a plain space after it, not a no-break or full-width one";
  return near.find("```") != std::string_view::npos ? "; remove the Markdown fence" : "";
}

}  // namespace

void read_yaml_events(Tape& tape) {
  const Source& source = tape.source();
  MarkedInput input(source.text());
  std::istream stream(&input);
  YamlRecorder recorder(tape);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(recorder)) {
    }
  } catch (const YAML::DeepRecursion& error) {
    throw Malformed({source.name()}, "the YAML is nested " + std::to_string(error.depth()) +
                                         " deep, which is more than can be read");
  } catch (const YAML::Exception& error) {
    const auto offset = static_cast<std::size_t>(std::max(error.mark.pos, 0));
    const bool cut_off =
        error.msg == YAML::ErrorMsg::DOC_IN_SCALAR && offset >= source.text().size();
    throw Malformed(source.locate(offset),
                    "bad YAML: " + (cut_off ? "the file ends inside a quoted string" : error.msg) +
                        likely_cause(source.text(), offset));
  }
}

}  // namespace certcheck
