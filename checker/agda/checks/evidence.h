// How checks find their rows of the ledger.
#pragma once

#include <set>
#include <string>

#include "agda/mapping/formalization.h"
#include "report/ledger.h"

namespace certcheck::agda {

// Why a row has no evidence, until a check knows better.
inline constexpr std::string_view kUnlinked = "the project file links it to nothing";

std::string row_name(const Calculus& calculus, const Judgment& judgment);
std::string row_name(const Translation& translation);

// Whether this datatype of terms has indices that are types.
bool has_typed_terms(const Formalization& formalization, const Definition& terms);

// A comparison has used these constructors, and so has run the functions and tried the relations
// that their types mention. `within` is what was compared.
void note_parts(Ledger& ledger, const std::set<const Definition*>& constructors,
                const std::string& within);

// The same for the judgments that this one's rules have as premises.
void note_premises(Ledger& ledger, const Calculus& calculus, const Judgment& judgment);

}  // namespace certcheck::agda
