// A sequence is one child of its constructor: a chain of links, each with an element and the rest,
// and then an end.
#pragma once

#include <optional>
#include <span>

#include "core/terms/store.h"

namespace certcheck {

// Whether it is a link or an end.
bool is_part_of_a_sequence(Term term);

// The elements of a chain that come before `rest`, which is a part of it, or all if that is null.
Terms elements_of(Term chain, Term rest = {});

// The elements, and then those of `rest` unless that is null. The grammar must have sequences.
Term make_sequence(Store& store, const Grammar& grammar, std::span<const Term> elements,
                   Term rest = {});

// A path as the format defines it, in which each element of a sequence is a child of its own, as
// one through the links. Nothing if it leaves the term.
std::optional<Path> through_cells(Term term, const Path& path);

}  // namespace certcheck
