// JSON onto a tape. It is YAML too, but yaml-cpp would buffer all of it, at 60 times its size.
#include <iterator>
#include <nlohmann/json.hpp>

#include "reader/tape.h"

namespace certcheck {
namespace {

// An iterator whose position others can see, since the parser's events carry none.
struct SharedIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  reference operator*() const { return **position; }
  SharedIterator& operator++() {
    ++*position;
    return *this;
  }
  bool operator==(const SharedIterator& other) const { return *position == *other.position; }

  const char** position;
};

class JsonRecorder : public nlohmann::json::json_sax_t {
 public:
  explicit JsonRecorder(Tape& tape) : tape_(tape), text_(tape.source().text()) {}

  void run() {
    const char* end = text_.data() + text_.size();
    nlohmann::json::sax_parse(SharedIterator{&position_}, SharedIterator{&end}, this);
  }

  bool null() override { return scalar(""); }
  bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override {
    return scalar(value == 0 ? "-0" : std::to_string(value));
  }
  bool number_unsigned(number_unsigned_t value) override { return scalar(std::to_string(value)); }
  bool number_float(number_float_t /*value*/, const string_t& text) override {
    return scalar(text);
  }
  bool string(string_t& text) override { return scalar(text); }
  bool key(string_t& text) override { return scalar(text); }
  bool binary(binary_t& /*bytes*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Tape::Kind::mapping); }
  bool start_array(std::size_t /*size*/) override { return open(Tape::Kind::sequence); }
  bool end_object() override { return end_array(); }
  bool end_array() override {
    token_start();
    tape_.close();
    return true;
  }
  bool parse_error(std::size_t offset, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    throw Malformed(tape_.source().locate(offset), error.what());
  }

 private:
  std::size_t token_start() {
    const std::size_t start = text_.find_first_not_of(" \t\n,:", consumed_);
    consumed_ = static_cast<std::size_t>(position_ - text_.data());
    return start;
  }
  bool scalar(std::string_view text) {
    tape_.scalar(token_start(), text);
    return true;
  }
  bool open(Tape::Kind kind) {
    tape_.open(kind, token_start());
    return true;
  }

  Tape& tape_;
  std::string_view text_;
  const char* position_ = text_.data();
  std::size_t consumed_ = 0;
};

}  // namespace

bool read_json_events(Tape& tape) {
  const std::string_view text = tape.source().text();
  const std::size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string_view::npos || text[first] != '{' || !nlohmann::json::accept(text)) {
    return false;
  }
  JsonRecorder(tape).run();
  return true;
}

}  // namespace certcheck
