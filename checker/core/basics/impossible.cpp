#include "core/basics/impossible.h"

#include <stdexcept>

namespace certcheck {

void impossible(const char* what) { throw std::logic_error(what); }

}  // namespace certcheck
