#include "agda/mapping/configuration.h"

#include <algorithm>

#include "agda/mapping/key_reader.h"
#include "report/report.h"

namespace certcheck::agda {
namespace {

std::vector<Form> words_by_position(const Definition& relation, const Yaml& key) {
  const std::vector<Form> words = read_forms(key);
  const Telescope& telescope = relation.telescope;
  std::vector<Form> by_position(telescope.size(), Form{"_"});
  std::size_t visible = 0;
  for (std::size_t i = 0; i < telescope.size(); ++i) {
    if (!telescope.is_visible(i)) continue;
    ++visible;
    if (visible < words.size()) by_position[i] = words[visible];
  }
  if (words.size() != 1 + visible)
    key.fail(relation.name + " has " + counted(visible, "visible argument") + "; name each");
  return by_position;
}

// A local for each place of the telescope, with its type.
Refs locals_for(const Telescope& telescope) {
  Refs locals;
  for (std::size_t i = 0; i < telescope.size(); ++i) {
    const Ref type = instantiate(telescope.domain(i), all_of(locals));
    locals.push_back(fresh_local(telescope.binders[i]->text, type));
  }
  return locals;
}

bool has_local(Ref expr, Ref local) {
  bool found = false;
  for_each_part(expr, [&](Ref part) {
    if (part->is(Shape::local) && part->number == local->number) found = true;
  });
  return found;
}

}  // namespace

Configuration::Configuration(const Definition& relation, const CalculusMap::StepMap& written,
                             const Calculus& calculus,
                             const std::set<const Definition*>& term_types)
    : relation_(relation),
      written_(written),
      calculus_(calculus),
      term_types_(term_types),
      words_(words_by_position(relation, written.key)) {
  datatype_.name = relation.name + " (its configurations)";
  datatype_.number = relation.number;
  datatype_.sort = Definition::Sort::datatype;
  datatype_.is_made_up = true;
  datatype_.type = relation.telescope.result;
  datatype_.telescope = Telescope(datatype_.type);
  make_up(source_, written.from);
  make_up(target_, written.to);
  datatype_.constructors = {&source_.constructor};  // the other is only ever read
  ends_ = {main_position(source_, written.from),
           main_position(target_, written.to),
           &datatype_,
           &datatype_,
           &source_.end,
           &target_.end};
}

// It takes the arguments that the form names, and those that their types mention.
void Configuration::make_up(Side& side, const Yaml& form) {
  const Form term = read_form(form);
  const Refs locals = locals_for(relation_.telescope);
  Ref type = call(datatype_);
  std::vector<Form> words{{relation_.short_name()}};
  for (std::size_t i = locals.size(); i-- > 0;) {
    const bool is_named = words_[i].head != "_" && mentions_word(term, words_[i].head);
    if (!is_named && !has_local(type, locals[i])) continue;
    type = generalise(locals[i], locals[i]->type, type,
                      is_named ? Visibility::visible : Visibility::hidden);
    side.end.positions.insert(side.end.positions.begin(), i);
    if (is_named) words.insert(words.begin() + 1, words_[i]);
  }
  Definition& constructor = side.constructor;
  constructor.name = relation_.name;
  constructor.number = relation_.number;
  constructor.sort = Definition::Sort::constructor;
  constructor.is_made_up = true;
  constructor.datatype = &datatype_;
  constructor.type = type;
  constructor.stated_type = type;
  constructor.telescope = Telescope(type);
  side.end.constructor = &constructor;
  side.entry =
      read_entry(constructor, words, {written_.key, form}, calculus_, calculus_.grammar).value();
}

// The first term that the other end does not have too.
std::size_t Configuration::main_position(const Side& side, const Yaml& form) const {
  const Side& other = &side == &source_ ? target_ : source_;
  for (const std::size_t position : side.end.positions) {
    const bool is_a_term = term_types_.contains(final_head(relation_.telescope.domain(position)));
    if (is_a_term && !is_among(position, other.end.positions)) return position;
  }
  form.fail("each end of a step needs an argument of its own whose datatype is under `terms`");
}

}  // namespace certcheck::agda
