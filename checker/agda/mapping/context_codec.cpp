#include "agda/mapping/context_codec.h"

#include "agda/engine/writing.h"
#include "agda/model/printer.h"
#include "agda/model/shapes.h"

namespace certcheck::agda {
namespace {

std::optional<OptionShape> result_of_a_table(Ref type) {
  if (!type->is(Shape::pi) || !is_a_type_of_names(type->arguments[0]->head)) return std::nullopt;
  return option_shape(type->arguments[1]->head);
}

// The datatypes that an entry of the list is made of, through its parameters too.
std::set<const Definition*> parts_of_an_entry(Ref type, const ListShape& shape) {
  std::set<const Definition*> found;
  const auto add = [&](Ref part) {
    if (part->is(Shape::defined)) found.insert(part->head);
  };
  for (const Ref parameter : type->arguments.first(type->head->parameters))
    for_each_part(parameter, add);
  for (const std::size_t position : shape.elements)
    for_each_part(shape.cell->telescope.domain(position), add);
  return found;
}

}  // namespace

bool is_a_context(const Formalization& formalization, Ref type) {
  if (result_of_a_table(type))
    return formalization.is_term_type(type->arguments[1]->arguments.back()->head);
  const std::optional<ListShape> shape = is_datatype(type) ? list_shape(type->head) : std::nullopt;
  if (!shape || formalization.is_term_type(type->head)) return false;
  const std::set<const Definition*> parts = parts_of_an_entry(type, *shape);
  const auto is_mapped = [&](const Definition* part) { return formalization.is_term_type(part); };
  const bool has_names = std::ranges::any_of(parts, is_a_type_of_names);
  return std::ranges::any_of(parts, is_mapped) &&
         has_names == formalization.has_any(TermMap::Sort::name);
}

Answer ContextWriter::write(std::span<const Term> types, Ref context_type, Prover::Found found) {
  const Ref type = prover_.metas().head(context_type).expr;
  if (const std::optional<OptionShape> result = result_of_a_table(type)) {
    if (types.empty()) return found(abstract(fresh_local("_"), construct(*result->none)));
    Definition& table = tables_.emplace_back(Definition{.name = "λ"});
    table.sort = Definition::Sort::function;
    table.is_lambda = true;
    return write_table(types, type, table, found);
  }
  return types.empty() ? write_empty(type, found) : write_list(types, 0, type, found);
}

Answer ContextWriter::write_empty(Ref type, Prover::Found found) {
  if (is_datatype(type)) {
    for (const Definition* constructor : type->head->constructors) {
      if (constructor->telescope.size() > type->head->parameters) continue;
      if (const std::optional<Use> empty = prover_.use(*constructor, type, true))
        return found(empty->term());
    }
  }
  throw Obstacle("certcheck knows no empty value of its argument " + to_readable(type));
}

// The outermost cell is for v0, whichever way the list is written.
Answer ContextWriter::write_list(std::span<const Term> types, std::size_t first, Ref type,
                                 Prover::Found found) {
  const ListShape shape = list_shape(prover_.metas().head(type).expr->head).value();
  if (first == types.size()) return write_constant(prover_, *shape.empty, type, found);
  const auto write_part = [&](std::size_t position, Ref domain, Prover::Found written) {
    if (position == shape.rest) return write_list(types, first + 1, domain, written);
    return write_entry(first, types[first], domain, written);
  };
  return write_constructor(prover_, *shape.cell, type, visible_positions(*shape.cell), write_part,
                           found);
}

// A name, a type, or a pair of those.
Answer ContextWriter::write_entry(std::size_t variable, Term its_type, Ref type,
                                  Prover::Found found) {
  const Ref goal = prover_.metas().head(type).expr;
  if (formalization_.is_term_type(goal->head)) return importer_.express(its_type, goal, {}, found);
  if (is_a_type_of_names(goal->head))
    return importer_.express_name(numbered_variable(variable), goal, found);
  if (!is_datatype(goal) || goal->head->constructors.size() != 1) return Answer::no;
  const Definition& pair = *goal->head->constructors[0];
  const auto write_part = [&](std::size_t /*position*/, Ref domain, Prover::Found written) {
    return write_entry(variable, its_type, domain, written);
  };
  return write_constructor(prover_, pair, goal, visible_positions(pair), write_part, found);
}

// A clause for each variable, and a last one for all other names.
Answer ContextWriter::write_table(std::span<const Term> types, Ref type, Definition& table,
                                  Prover::Found found) {
  const OptionShape result = result_of_a_table(type).value();
  const std::size_t variable = table.clauses.size();
  const auto with_clause = [&](const Definition::Clause& clause, Prover::Next next) {
    table.clauses.push_back(clause);
    const Answer answer = next();
    if (answer != Answer::yes) table.clauses.pop_back();
    return answer;
  };
  if (variable == types.size()) {
    const Ref any = make({.shape = Shape::bound, .number = 0});
    return with_clause({1, {any}, construct(*result.none)}, [&] { return found(call(table)); });
  }
  return importer_.express_name(numbered_variable(variable), type->arguments[0], [&](Ref name) {
    return importer_.express(
        types[variable], type->arguments[1]->arguments.back(), {}, [&](Ref value) {
          const Definition::Clause clause{0, {name}, construct(*result.some, {&value, 1})};
          return with_clause(clause, [&] { return write_table(types, type, table, found); });
        });
  });
}

}  // namespace certcheck::agda
