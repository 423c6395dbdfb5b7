#include "core/claims/rejection.h"

namespace certcheck {

Rejection::Rejection(Code code, Offset where, Facts facts)
    : code(code), where(where), facts(std::move(facts)) {}

Rejection::Rejection(const Rejection& other) = default;
Rejection& Rejection::operator=(const Rejection& other) = default;
Rejection::~Rejection() = default;

}  // namespace certcheck
