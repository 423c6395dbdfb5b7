#include "agda/mapping/formalization.h"

#include <algorithm>

#include "agda/findings.h"
#include "agda/mapping/key_reader.h"
#include "agda/mapping/relations.h"
#include "agda/project/names.h"
#include "search/term_space.h"

namespace certcheck::agda {
namespace {

class MapResolver {
 public:
  MapResolver(const ReflectedDefinitions& reflected, Report& report)
      : reflected_(reflected), report_(report) {}

  Formalization run(const std::vector<CalculusMap>& maps) {
    for (const CalculusMap& map : maps) {
      read_terms(map, map.terms, map.calculus->grammar);
      for (const CalculusMap::StepMap& steps : map.steps) read_configuration(map, steps);
      finish_terms(map, map.calculus->grammar);
    }
    for (const CalculusMap& map : maps) rules(map);
    made_.index_datatypes = index_types(made_.term_datatypes);
    find_relations(reflected_, made_);
    for (const CalculusMap& map : maps) waivers(map);
    for (const CalculusMap& map : maps) find_theories(map, made_);
    return std::move(made_);
  }

  // No relation is a reduction here, and whatever is left open may be given its smallest value.
  Formalization with_types(const Formalization& base, const CalculusMap& map) {
    made_ = base;
    made_.reductions.clear();
    if (!map.types.empty()) {
      // Types are often in a module of their own.
      CalculusMap anywhere = map;
      anywhere.modules.clear();
      for (const Entry& entry : map.types) {
        const std::vector<Form> words = read_forms(entry.key);
        const bool is_inside =
            !words.empty() && !matching(map, words[0].head, kAnyDatatype).empty();
        read_terms(is_inside ? map : anywhere, {entry}, map.calculus->types->grammar);
      }
      finish_terms(map, map.calculus->types->grammar);
    }
    made_.index_datatypes.insert(made_.term_datatypes.begin(), made_.term_datatypes.end());
    return std::move(made_);
  }

 private:
  using Fits = std::function<bool(const Definition& datatype)>;

  static inline const Fits kAnyDatatype = [](const Definition&) { return true; };

  void read_terms(const CalculusMap& map, const Entries& written, const Grammar& grammar) {
    for (const Entry& entry : written) {
      const std::vector<Form> words = read_forms(entry.key);
      if (words.empty() || words[0].is_list)
        entry.key.fail("expected a constructor and a name or a pattern for each visible argument");
      const Definition* constructor = term_constructor(map, entry.key, words[0].head);
      if (constructor == nullptr) continue;
      std::optional<TermMap> read = read_entry(*constructor, words, entry, *map.calculus, grammar);
      if (!read) {
        reject(report_, location_of(entry.key), "map", words[0].head, "unresolved",
               constructor->name + " has " +
                   counted(visible_arguments(*constructor), "visible argument") +
                   "; name each, or write _ for one that the calculus lacks");
        continue;
      }
      std::vector<TermMap>& entries = made_.terms[constructor];
      if (made_.calculus_of.emplace(constructor->datatype, map.calculus).first->second !=
              map.calculus ||
          std::ranges::any_of(entries, takes_all))
        entry.key.fail(constructor->name + " or its datatype is mapped twice");
      made_.term_datatypes.insert(constructor->datatype);
      entries.push_back(std::move(*read));
    }
  }

  void read_configuration(const CalculusMap& map, const CalculusMap::StepMap& steps) {
    const std::vector<Form> words = read_forms(steps.key);
    const std::string name = words.empty() ? "" : words[0].head;
    std::vector<const Definition*> found;
    std::vector<std::string> known;
    for (const Definition& definition : reflected_.definitions()) {
      if (!definition.is(Definition::Sort::datatype)) continue;
      known.push_back(definition.short_name());
      if (abbreviates(name, definition.name)) found.push_back(&definition);
    }
    if (found.size() != 1) {
      reject(report_, location_of(steps.key), "map", name, "unresolved",
             found.empty()
                 ? unknown_name("relation", name, known)
                 : "this could be " + found[0]->name + " or " + found[1]->name + "; qualify it");
    }
    if (failures_in(report_) > failures_before_) return;
    const auto made = std::make_shared<const Configuration>(*found[0], steps, *map.calculus,
                                                            made_.term_datatypes);
    if (!made_.reductions.emplace(found[0], made->ends()).second)
      steps.key.fail(found[0]->name + " is mapped twice");
    made_.configurations.push_back(made);
    made_.term_datatypes.insert(&made->datatype());
    made_.calculus_of[&made->datatype()] = map.calculus;
    for (const TermMap& entry : {made->source_entry(), made->target_entry()})
      made_.terms[entry.key.constructor] = {entry};
  }

  // What each argument is depends on all the entries of the grammar.
  void finish_terms(const CalculusMap& map, const Grammar& grammar) {
    std::vector<TermMap*> own;
    for (auto& [constructor, entries] : made_.terms) {
      for (TermMap& entry : entries) {
        if (entry.grammar == &grammar) own.push_back(&entry);
      }
    }
    sort_arguments(own);
    if (map.indices == Indexing::apart) count_apart(own);
    for (const TermMap* entry : own) {
      note_contexts(*entry);
      note_lists(*entry, entry->key);
    }
  }

  void note_lists(const TermMap& entry, const KeyPattern& key) {
    if (key.kind == KeyPattern::Kind::argument &&
        entry.arguments.at(key.name) == TermMap::Sort::sequence)
      made_.lists_of_terms.emplace(key.type->head, entry.grammar);
    for (const KeyPattern& part : key.parts) note_lists(entry, part);
  }

  static bool takes_all(const TermMap& entry) {
    return std::ranges::all_of(entry.key.parts, [](const KeyPattern& part) {
      return part.kind <= KeyPattern::Kind::argument;
    });
  }

  // A context is what a successor's type has more of than its predecessor's.
  void note_contexts(const TermMap& entry) {
    for (const KeyPattern& part : entry.key.parts) {
      const Definition* datatype = part.type != nullptr ? final_head(part.type) : nullptr;
      if (datatype == nullptr || entry.arguments.at(part.name) != TermMap::Sort::index) continue;
      for (const Definition* constructor : datatype->constructors) {
        const std::span<const Ref> indices = constructor->telescope.result->arguments;
        for (std::size_t i = 0; is_successor(*constructor) && i < indices.size(); ++i) {
          if (!indices[i]->is(Shape::constructor)) continue;
          made_.context_positions[datatype] = i;
          made_.context_datatypes.insert(indices[i]->head->datatype);
        }
      }
    }
  }

  // A predicate on terms often has constructors of the same names as theirs.
  const Definition* term_constructor(const CalculusMap& map, const Yaml& where,
                                     const std::string& name) {
    const Fits& all = kAnyDatatype;
    const Fits unindexed = [&](const Definition& datatype) {
      return std::ranges::none_of(datatype.telescope.binders, [&](Ref binder) {
        const Definition* index = final_head(binder->arguments[0]);
        return index != nullptr &&
               std::ranges::any_of(index->constructors, [&](const Definition* one) {
                 return abbreviates(name, one->name);
               });
      });
    };
    const Fits known = [&](const Definition& datatype) {
      return made_.is_term_type(&datatype) && made_.calculus_of.at(&datatype) == map.calculus;
    };
    for (const Fits* fits : {&all, &unindexed, &known}) {
      const std::vector<const Definition*> found = matching(map, name, *fits);
      if (found.size() == 1) return found[0];
    }
    return resolve(map, where, name, all);
  }

  void rules(const CalculusMap& map) {
    const Fits relates_terms = [&](const Definition& datatype) {
      const std::optional<Ends> ends = ends_of_datatype(made_, datatype);
      return ends && made_.calculus_of.at(ends->source_type) == map.calculus &&
             made_.calculus_of.at(ends->target_type) == map.calculus;
    };
    for (const CalculusMap::RuleMap& rule : map.rules) {
      // Its datatype says which calculus a rule belongs to, so it may be in any module.
      CalculusMap anywhere = map;
      if (matching(map, rule.constructor.string(), relates_terms).empty()) anywhere.modules.clear();
      const Definition* constructor =
          resolve(anywhere, rule.constructor, rule.constructor.string(), relates_terms);
      if (constructor == nullptr) continue;
      made_.rules[constructor] = rule.rules;
      made_.rule_constructors.insert(constructor);
      if (std::ranges::any_of(rule.rules, has_a_step_as_premise))
        made_.congruence_rules.insert(constructor);
    }
  }

  void waivers(const CalculusMap& map) {
    std::vector<std::string> known;
    for (const Relation& relation : made_.relations) {
      if (relation.calculus != map.calculus) continue;
      known.push_back(relation.definition->short_name());
      for (const Definition* constructor : relation.datatype->constructors) {
        const bool unmapped_rule =
            !made_.rules.contains(constructor) && !made_.is_structural(*constructor);
        if (lists(map.waived_constructors, *constructor) &&
            (unmapped_rule || runs_backwards(made_, *constructor)))
          made_.excluded.insert(constructor);
      }
    }
    for (const CalculusMap::RelationWaiver& waiver : map.waived_relations) {
      bool found = false;
      for (Relation& relation : made_.relations) {
        if (relation.calculus != map.calculus || !lists({waiver.relation}, *relation.definition))
          continue;
        found = true;
        relation.waived = !waiver.steps;
        relation.waived_steps = waiver.steps.value_or(StepWaiver());
      }
      if (!found && failures_in(report_) == failures_before_) {
        reject(report_, location_of(waiver.relation), "map", waiver.relation.string(), "unresolved",
               unknown_name("relation", waiver.relation.text(), known));
      }
    }
  }

  // Those in the map's modules go first. A name with no dot is looked for nowhere else.
  [[nodiscard]] std::vector<const Definition*> matching(const CalculusMap& map,
                                                        const std::string& name,
                                                        const Fits& fits) const {
    std::vector<const Definition*> inside;
    std::vector<const Definition*> anywhere;
    for (const Definition& definition : reflected_.definitions()) {
      if (definition.datatype == nullptr || !abbreviates(name, definition.name) ||
          std::ranges::count(definition.datatype->constructors, &definition) == 0 ||
          !fits(*definition.datatype))
        continue;
      anywhere.push_back(&definition);
      const auto holds_it = [&](const std::string& module) {
        return abbreviates(module + "." + name, definition.name);
      };
      if (std::ranges::any_of(map.modules, holds_it)) inside.push_back(&definition);
    }
    const bool confined = !map.modules.empty() && name.find('.') == std::string::npos;
    return in_order(!inside.empty() || confined ? inside : anywhere);
  }

  const Definition* resolve(const CalculusMap& map, const Yaml& where, const std::string& name,
                            const Fits& fits) {
    const std::vector<const Definition*> found = matching(map, name, fits);
    if (found.size() == 1) return found[0];
    std::vector<std::string> known;
    for (const Definition& definition : reflected_.definitions()) {
      if (definition.datatype != nullptr && fits(*definition.datatype))
        known.push_back(definition.short_name());
    }
    CalculusMap anywhere = map;
    anywhere.modules.clear();
    const std::vector<const Definition*> elsewhere = matching(anywhere, name, fits);
    const std::string place = map.modules.empty() ? "" : " of " + listing(map.modules);
    std::string why = unknown_name("constructor" + place, name, known);
    if (!elsewhere.empty())
      why = "it is no constructor" + place + "; for " + elsewhere[0]->name +
            ", add its module to `module`";
    if (!found.empty())
      why = "this could be " + found[0]->name + " or " + found[1]->name +
            "; qualify it, or give the calculus a `module`";
    reject(report_, location_of(where), "map", name, "unresolved", why);
    return nullptr;
  }

  const ReflectedDefinitions& reflected_;
  Report& report_;
  std::size_t failures_before_ = failures_in(report_);
  Formalization made_;
};

bool is_recursive(const Definition& datatype) {
  std::set<const Definition*> seen;
  for (std::vector<const Definition*> pending{&datatype}; !pending.empty();) {
    const Definition* whole = pending.back();
    pending.pop_back();
    for (const Definition* constructor : whole->constructors) {
      for (const Ref binder : constructor->telescope.binders) {
        const Definition* part = final_head(binder->arguments[0]);
        if (part != nullptr && seen.insert(part).second) pending.push_back(part);
      }
    }
  }
  return seen.contains(&datatype);
}

// An index with finitely many values may be a flag, such as whether the term is a value. It is a
// type if one of them is called what a type of the calculus is.
bool is_named_like_the_types(const Definition& index, const Calculus& calculus) {
  if (!calculus.types) return false;
  const auto is_alike = [](char a, char b) { return std::tolower(a) == std::tolower(b); };
  for (const auto& [name, type] : calculus.types->grammar.constructors) {
    const ClassSet classes = classes_of(type) & calculus.types->main->classes[1];
    for (const Definition* constructor : index.constructors) {
      if (classes != 0 && std::ranges::equal(constructor->short_name(), name, is_alike))
        return true;
    }
  }
  return false;
}

}  // namespace

bool has_a_step_as_premise(const Rule* rule) {
  return is_among(Demand::step, rule->premises, &Premise::demand);
}

Formalization resolve_map(const std::vector<CalculusMap>& maps,
                          const ReflectedDefinitions& reflected, Report& report) {
  return MapResolver(reflected, report).run(maps);
}

Formalization resolve_types(const Formalization& base, const CalculusMap& map,
                            const ReflectedDefinitions& reflected, Report& report) {
  return MapResolver(reflected, report).with_types(base, map);
}

bool lists(const std::vector<Yaml>& names, const Definition& definition) {
  return std::ranges::any_of(
      names, [&](const Yaml& name) { return abbreviates(name.text(), definition.name); });
}

std::set<const Definition*> index_types(const std::set<const Definition*>& term_types) {
  std::set<const Definition*> found;
  const std::function<void(const Telescope&)> add_domains = [&](const Telescope& telescope) {
    for (const Ref binder : telescope.binders) {
      for_each_part(binder->arguments[0], [&](Ref part) {
        const Definition* head = part->is(Shape::defined) ? part->head : nullptr;
        if (head == nullptr || !head->is(Definition::Sort::datatype) || is_natural_type(head) ||
            term_types.contains(head) || !found.insert(head).second)
          return;
        for (const Definition* constructor : head->constructors)
          add_domains(constructor->telescope);
      });
    }
  };
  for (const Definition* datatype : term_types) add_domains(datatype->telescope);
  return found;
}

std::vector<const Definition*> Formalization::term_types_of(const Calculus& calculus) const {
  std::set<const Definition*> wrapped;
  for (const auto& [constructor, entries] : terms) {
    for (const KeyPattern& part : entries[0].key.parts) {
      if (part.kind == KeyPattern::Kind::argument && part.name == entries[0].form.head)
        wrapped.insert(final_head(part.type));
    }
  }
  std::vector<const Definition*> found = in_order(calculus_of);
  std::erase_if(found,
                [&](const Definition* datatype) { return calculus_of.at(datatype) != &calculus; });
  std::stable_partition(found.begin(), found.end(),
                        [&](const Definition* datatype) { return !wrapped.contains(datatype); });
  return found;
}

bool Formalization::is_typed(const Calculus& calculus) const {
  const std::vector<const Definition*> own = term_types_of(calculus);
  return std::ranges::any_of(index_types({own.begin(), own.end()}), [&](const Definition* index) {
    if (context_datatypes.contains(index) || is_counting_type(index)) return false;
    return is_recursive(*index) || is_named_like_the_types(*index, calculus);
  });
}

bool Formalization::has_any(TermMap::Sort sort) const {
  return std::ranges::any_of(terms, [&](const auto& mapped) {
    return is_among(sort, mapped.second[0].arguments, &ByName<TermMap::Sort>::value_type::second);
  });
}

bool Formalization::stands_for(const Definition* constructor, const Rule* rule) const {
  const auto found = rules.find(constructor);
  return found != rules.end() && std::ranges::count(found->second, rule) > 0;
}

}  // namespace certcheck::agda
