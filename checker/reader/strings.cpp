#include "reader/strings.h"

#include <boost/algorithm/string/replace.hpp>
#include <boost/algorithm/string/trim.hpp>

namespace certcheck {

std::string with_all_replaced(std::string text, std::string_view old, std::string_view by) {
  boost::replace_all(text, old, by);
  return text;
}

std::string with_the_first_replaced(std::string text, std::string_view old, std::string_view by) {
  boost::replace_first(text, old, by);
  return text;
}

std::string trimmed(std::string text) {
  boost::trim(text);
  return text;
}

}  // namespace certcheck
