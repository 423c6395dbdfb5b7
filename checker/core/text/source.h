// A file's name and text: valid UTF-8 with LF line ends, however the file was saved.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace certcheck {

// Copies share the text.
class Source {
 public:
  // yaml-cpp accepts a quoted string that the file's end cuts off, but not one that runs into this.
  static constexpr std::string_view kMarker = "\n...\n";

  Source(std::string name, std::string bytes);

  const std::string& name() const { return name_; }
  std::string_view text() const { return {marked_->data(), marked_->size() - kMarker.size()}; }
  std::string_view text_and_marker() const { return *marked_; }

 private:
  std::string name_;
  std::shared_ptr<const std::string> marked_;
};

}  // namespace certcheck
