#include "agda/exporting/formalization.h"

#include <algorithm>

#include "agda/project/findings.h"
#include "reader/calculus/pattern_compiler.h"
#include "reader/form.h"
#include "reader/tokens.h"

namespace certcheck::agda {
namespace {

class MapResolver {
 public:
  MapResolver(const Signature& signature, Report& report, Formalization& made)
      : signature_(signature), report_(report), made_(made) {}

  void terms(const CalculusMap& map) {
    for (const Entry& entry : map.terms) {
      const std::vector<Form> words = read_forms(entry.key);
      if (words.empty() || std::ranges::any_of(words, &Form::is_list))
        entry.key.fail("expected a constructor and a name for each visible argument");
      const Definition* constructor =
          resolve(map, entry.key, words[0].head, [](const Definition&) { return true; });
      if (constructor == nullptr) continue;
      TermMap mapped{map.calculus, read_form(entry.value)};
      if (!name_arguments(*constructor, words, entry.key, mapped)) continue;
      check_form(mapped.form, mapped, {}, entry.value);
      if (made_.term_types.emplace(constructor->datatype, map.calculus).first->second !=
              map.calculus ||
          made_.terms.contains(constructor)) {
        entry.key.fail(constructor->name + " or its datatype is mapped twice");
      }
      made_.terms.emplace(constructor, std::move(mapped));
    }
  }

  void rules(const CalculusMap& map, const std::set<const Definition*>& term_types) {
    for (const CalculusMap::RuleMap& rule : map.rules) {
      const auto relates_terms = [&](const Definition& datatype) {
        const std::optional<Reduction> ends = endpoints_of(datatype, term_types);
        return ends && made_.term_types.at(ends->endpoints) == map.calculus;
      };
      const Definition* constructor =
          resolve(map, rule.constructor, rule.constructor.string(), relates_terms);
      if (constructor != nullptr) made_.rules[constructor] = rule.rules;
    }
  }

 private:
  const Definition* resolve(const CalculusMap& map, const Yaml& where, const std::string& name,
                            const std::function<bool(const Definition&)>& fits) {
    std::vector<const Definition*> found;
    std::vector<std::string> known;
    for (const std::string& wanted : {map.module + name, name}) {
      if (!found.empty() ||
          (wanted == name && !map.module.empty() && name.find('.') == std::string::npos))
        break;
      for (const auto& [qualified, definition] : signature_.definitions()) {
        if (definition.datatype == nullptr || !fits(*definition.datatype)) continue;
        if (qualified.starts_with(map.module)) known.push_back(definition.short_name());
        if (abbreviates(wanted, qualified)) found.push_back(&definition);
      }
    }
    if (found.size() == 1) return found[0];
    reject(report_, where.location(), "map", name, "unresolved",
           found.empty() ? unknown_name("constructor", map.module + name, known)
                         : "this could be " + found[0]->name + " or " + found[1]->name +
                               "; qualify it, or give the calculus a `module`");
    return nullptr;
  }

  bool name_arguments(const Definition& constructor, const std::vector<Form>& words,
                      const Yaml& where, TermMap& mapped) {
    const Telescope telescope(constructor.type);
    std::size_t visible = 0;
    for (std::size_t i = constructor.datatype->parameters; i < telescope.binders.size(); ++i) {
      if (!telescope.is_visible(i) || ++visible >= words.size() || words[visible].head == "_")
        continue;
      const Definition* head = final_head(telescope.domain(i));
      using Sort = TermMap::Argument::Sort;
      const Sort sort = head == nullptr         ? Sort::variable
                        : is_natural_type(head) ? Sort::numeral
                                                : Sort::term;
      if (!mapped.arguments.emplace(words[visible].head, TermMap::Argument{i, sort}).second)
        where.fail(quote(words[visible].head) + " names two arguments");
    }
    if (visible + 1 == words.size()) return true;
    reject(report_, where.location(), "map", words[0].head, "unresolved",
           constructor.name + " has " + counted(visible, "visible argument") +
               "; name each, or write _ for one that the calculus lacks");
    return false;
  }

  static void check_form(const Form& form, const TermMap& mapped, const NameScope& scope,
                         const Yaml& where) {
    const Grammar& grammar = mapped.calculus->grammar;
    if (mapped.arguments.contains(form.head)) {
      for (const Form& operand : form.arguments) {
        if (!operand.is_list && (std::ranges::count(scope, operand.head) > 0 ||
                                 grammar.constant(operand.head) != nullptr))
          continue;
        where.fail(quote(form.head) +
                   " can be applied only to a variable that is bound here, or to a constant");
      }
    } else if (const Constructor* constructor = constructor_of(form, grammar, where)) {
      for (std::size_t i = 0; i < form.arguments.size(); ++i) {
        const std::size_t slot = constructor->slots[i];
        if (slot < constructor->children.size())
          check_form(form.arguments[i], mapped, scope_of_child(scope, form, *constructor, slot),
                     where);
      }
    } else if (form.head != "index" || form.arguments.size() != 1 ||
               !mapped.arguments.contains(to_sexp(form.arguments[0]))) {
      std::vector<std::string> known = keys_of(grammar.constructors);
      for (const auto& argument : mapped.arguments) known.push_back(argument.first);
      where.fail(unknown_name("argument or " + grammar.name + " constructor", form.head, known));
    }
  }

  const Signature& signature_;
  Report& report_;
  Formalization& made_;
};

}  // namespace

std::optional<Reduction> endpoints_of(const Definition& datatype,
                                      const std::set<const Definition*>& term_types) {
  if (datatype.sort != Definition::Sort::datatype) return std::nullopt;
  const Telescope telescope(datatype.type);
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < telescope.binders.size(); ++i) {
    if (!term_types.contains(final_head(telescope.domain(i)))) continue;
    if (telescope.domain(i)->is(Shape::pi)) return std::nullopt;  // a substitution relation
    positions.push_back(i);
  }
  if (positions.size() < 2) return std::nullopt;
  const Reduction found{nullptr, telescope.domain(positions.back())->head,
                        positions[positions.size() - 2], positions.back()};
  return telescope.domain(found.source)->head == found.endpoints ? std::optional(found)
                                                                 : std::nullopt;
}

bool is_reflexive(const Definition& constructor, const Reduction& relation) {
  const std::vector<Ref> ends = Telescope(constructor.type).result->arguments;
  return identical(ends.at(relation.source), ends.at(relation.target));
}

std::set<const Definition*> index_types(const std::set<const Definition*>& term_types) {
  std::set<const Definition*> found;
  const std::function<void(const Ref&)> add_domains = [&](const Ref& type) {
    for (const Ref& binder : Telescope(type).binders) {
      const Definition* head = final_head(binder->arguments[0]);
      if (head == nullptr || head->sort != Definition::Sort::datatype || is_natural_type(head) ||
          term_types.contains(head) || !found.insert(head).second)
        continue;
      for (const Definition* constructor : head->constructors) add_domains(constructor->type);
    }
  };
  for (const Definition* datatype : term_types) add_domains(datatype->type);
  return found;
}

Formalization::Formalization(const Project& project, const Modules& modules,
                             const Signature& signature, Report& report) {
  MapResolver resolver(signature, report, *this);
  for (const CalculusMap& map : project.calculi) resolver.terms(map);
  const std::vector<const Definition*> listed = in_order(term_types);
  const std::set<const Definition*> datatypes(listed.begin(), listed.end());
  for (const CalculusMap& map : project.calculi) resolver.rules(map, datatypes);
  object_types = index_types(datatypes);

  // A relation is a datatype with a rule, or with a premise in another relation.
  const auto belongs = [&](const Definition* constructor) {
    return rules.contains(constructor) || has_premise(*constructor);
  };
  for (bool grew = true; grew;) {
    grew = false;
    for (const auto& [name, datatype] : signature.definitions()) {
      std::optional<Reduction> ends = endpoints_of(datatype, datatypes);
      if (!ends || !modules.all().contains(modules.home_of(name)) ||
          std::ranges::none_of(datatype.constructors, belongs))
        continue;
      ends->calculus = term_types.at(ends->endpoints);
      grew = relations.emplace(&datatype, *ends).second || grew;
    }
  }
}

std::optional<Reduction> Formalization::reduction(const Ref& type) const {
  if (!type->is(Shape::defined) || type->head->sort != Definition::Sort::datatype)
    return std::nullopt;
  const std::size_t count = type->arguments.size();
  if (const auto known = relations.find(type->head); known != relations.end()) {
    return count > known->second.target ? std::optional(known->second) : std::nullopt;
  }
  for (std::size_t i = 0; i < type->head->parameters && type->head->parameters + 2 <= count; ++i) {
    Ref parameter = type->arguments[i];
    while (parameter->is(Shape::lambda)) parameter = parameter->arguments[0];
    const auto inner = relations.find(parameter->head);
    if (inner != relations.end())
      return Reduction{inner->second.calculus, inner->second.endpoints, count - 2, count - 1};
  }
  return std::nullopt;
}

bool Formalization::is_structural(const Definition& constructor) const {
  if (rules.contains(&constructor)) return false;
  const auto relation = relations.find(constructor.datatype);
  return relation == relations.end() || is_reflexive(constructor, relation->second) ||
         has_premise(constructor);
}

bool Formalization::has_premise(const Definition& constructor) const {
  return std::ranges::any_of(Telescope(constructor.type).binders, [&](const Ref& binder) {
    return reduction(Telescope(binder->arguments[0]).result).has_value();
  });
}

}  // namespace certcheck::agda
