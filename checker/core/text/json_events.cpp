#include "core/text/json_events.h"

#include <boost/interprocess/streams/bufferstream.hpp>
#include <nlohmann/json.hpp>

#include "core/basics/impossible.h"

namespace certcheck {
namespace {

using nlohmann::json;

// Each event's result says whether to go on.
class JsonEvents : public json::json_sax_t {
 public:
  JsonEvents(std::string_view text, std::istream& stream, Recorder& recorder)
      : text_(text), stream_(stream), recorder_(recorder) {}

  bool null() override { return scalar(""); }
  bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
  // Only a number with a minus sign is signed.
  bool number_integer(int64_t n) override { return scalar(n == 0 ? "-0" : std::to_string(n)); }
  bool number_unsigned(uint64_t n) override { return scalar(std::to_string(n)); }
  bool number_float(double /*value*/, const std::string& text) override { return scalar(text); }
  bool string(std::string& value) override { return scalar(value); }
  bool key(std::string& value) override { return scalar(value); }

  bool start_object(size_t /*size*/) override { return open(YamlFile::Kind::mapping); }
  bool start_array(size_t /*size*/) override { return open(YamlFile::Kind::list); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool binary(binary_t& /*bytes*/) override { impossible("a JSON text holds a binary value"); }
  bool parse_error(size_t /*offset*/, const std::string& /*token*/,
                   const json::exception& /*error*/) override {
    impossible("JSON that was accepted has an error");
  }

 private:
  bool scalar(std::string_view value) {
    recorder_.scalar(pass_token(), value);
    return true;
  }

  bool open(YamlFile::Kind collection) {
    recorder_.open(collection, pass_token());
    return true;
  }

  bool close() {
    pass_token();
    recorder_.close();
    return true;
  }

  // Gives its offset. The events carry none, but the stream knows how far the parser has read.
  size_t pass_token() {
    const size_t offset = text_.find_first_not_of(" \t\n,:", consumed_);
    consumed_ = static_cast<size_t>(stream_.tellg());
    return offset;
  }

  std::string_view text_;
  std::istream& stream_;
  Recorder& recorder_;
  size_t consumed_ = 0;
};

}  // namespace

bool is_a_json_object(std::string_view text) {
  const size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string_view::npos || text[first] != '{') return false;
  boost::interprocess::ibufferstream stream(text.data(), text.size());
  return json::accept(stream);
}

void record_json(const Source& source, Recorder& recorder) {
  const std::string_view text = source.text();
  boost::interprocess::ibufferstream stream(text.data(), text.size());
  JsonEvents events(text, stream, recorder);
  json::sax_parse(stream, &events);
}

}  // namespace certcheck
