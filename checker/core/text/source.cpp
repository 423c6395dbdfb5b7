#include "core/text/source.h"

#include "core/text/unicode.h"

namespace certcheck {

Source::Source(std::string name, std::string bytes) : name_(std::move(name)) {
  std::string text = decode_text(std::move(bytes));
  text += kMarker;
  marked_ = std::make_shared<const std::string>(std::move(text));
}

}  // namespace certcheck
