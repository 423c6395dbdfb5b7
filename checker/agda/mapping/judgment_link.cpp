#include "agda/mapping/judgment_link.h"

#include <algorithm>

#include "agda/mapping/term_import.h"

namespace certcheck::agda {
namespace {

constexpr std::uint64_t kFuelGiven = 500;

bool can_hold(const Formalization& formalization, Ref type, const Grammar& grammar,
              ClassSet classes) {
  const Definition* datatype = type->is(Shape::defined) ? type->head : nullptr;
  return std::ranges::any_of(formalization.terms, [&](const auto& mapped) {
    const Constructor* made = grammar.constructor(mapped.second[0].form.head);
    return mapped.first->datatype == datatype && mapped.second[0].grammar == &grammar &&
           made != nullptr && std::ranges::any_of(made->productions, [&](const auto& one) {
             return (one.classes & classes) != 0;
           });
  });
}

bool is_a_relation(const Definition& definition) {
  return definition.telescope.result->is(Shape::sort);
}

bool has_a_binder(Term term) {
  return term.slots().size() > term.arity() || std::ranges::any_of(term.slots(), has_a_binder);
}

bool names_its_variables(const Formalization& formalization) {
  return std::ranges::any_of(formalization.terms, [](const auto& mapped) {
    return std::ranges::any_of(mapped.second[0].arguments, [](const auto& argument) {
      return argument.second == TermMap::Sort::name;
    });
  });
}

class JudgmentQuery {
 public:
  JudgmentQuery(const JudgmentLink& link, Store& store, const std::vector<Term>& terms,
                std::size_t most, const std::string& sample_name)
      : link_(link),
        telescope_(link.definition.telescope),
        store_(store),
        terms_(terms),
        most_(most),
        sample_name_(sample_name),
        prover_(link.formalization, {}),
        metas_(prover_.metas()),
        importer_(link.formalization, prover_) {}

  std::optional<JudgmentLink::Reply> run() {
    reply_.answer = with_arguments();
    if (reply_.undecided.constructor == nullptr) reply_.undecided = prover_.limit().premise;
    if (reply_.answer == Answer::no && has_doubted_) reply_.answer = Answer::unknown;
    return is_written_ ? std::optional(std::move(reply_)) : std::nullopt;
  }

  bool finds_the_last_term = false;

 private:
  // The first way to write the terms is the only one that is asked about.
  Answer with_arguments() {
    const std::size_t position = arguments_.size();
    if (is_written_) return Answer::no;
    if (position == telescope_.size()) {
      is_written_ = true;
      const Ref applied = call(link_.definition, all_of(arguments_));
      return is_a_relation(link_.definition) ? search(applied) : evaluate(applied);
    }
    const auto go_on = [&](Ref value) {
      arguments_.push_back(value);
      const Answer answer = with_arguments();
      arguments_.pop_back();
      return answer;
    };
    const Ref domain = instantiate(telescope_.domain(position), all_of(arguments_));
    const auto place = std::ranges::find(link_.positions, position);
    if (place == link_.positions.end()) return go_on(other_argument(position, domain));
    const Term term = terms_[static_cast<std::size_t>(place - link_.positions.begin())];
    const bool is_given = term && !(finds_the_last_term && place + 1 == link_.positions.end());
    return is_given ? importer_.express(term, domain, {}, go_on) : go_on(metas_.meta(domain));
  }

  // A context is empty, and a function's number is its fuel.
  Ref other_argument(std::size_t position, Ref domain) {
    if (!telescope_.is_visible(position)) return metas_.meta(domain);
    const Ref type = metas_.head(domain).expr;
    if (is_natural_type(type->head)) {
      const bool is_fuel = !is_a_relation(link_.definition) && !telescope_.is_dependent(position);
      return is_fuel ? natural(kFuelGiven) : metas_.meta(domain);
    }
    for (const Definition* constructor :
         is_datatype(type) ? type->head->constructors : std::vector<const Definition*>()) {
      if (constructor->telescope.size() > type->head->parameters) continue;
      if (const std::optional<Use> empty = prover_.use(*constructor, type, true))
        return empty->term();
    }
    throw Obstacle("certcheck knows no empty value of its argument " + to_readable(domain));
  }

  Answer search(Ref statement) {
    return prover_.prove(statement, Prover::Steps::any, [&](Ref proof) {
      return prover_.finish(0, [&] {
        if (const Link<Prover::Doubt>* doubts = prover_.trace().doubts) {
          has_doubted_ = true;
          reply_.undecided = doubts->item.premise;
          return Answer::no;
        }
        prover_.trying([&] {
          prover_.ground([&] {
            JudgmentLink::Instance& instance = note(nullptr);
            if (finds_the_last_term && instance.terms.back() != terms_.back()) {
              reply_.instances.pop_back();
              return Answer::yes;
            }
            for (const Definition* used : items_of(prover_.trace().constructors))
              instance.constructors.insert(used);
            if (!sample_name_.empty()) instance.sample = sample(sample_name_, statement, proof);
            return Answer::yes;
          });
          return Answer::no;
        });
        return reply_.instances.size() < most_ ? Answer::no : Answer::yes;
      });
    });
  }

  Answer evaluate(Ref applied) {
    const Ref value = metas_.evaluator().normal_form(metas_.resolved(applied));
    const Ref result = result_in(value);
    if (result == nullptr) return Answer::no;
    JudgmentLink::Instance& instance = note(result);
    if (terms_.back() && instance.terms.back() != terms_.back()) reply_.instances.pop_back();
    if (reply_.instances.empty() || sample_name_.empty()) return Answer::no;
    Sample& made = instance.sample.emplace(
        sample(sample_name_, instantiate(telescope_.result, all_of(arguments_)), value));
    made.code.imports.insert("CertCheck.Refute");
    const std::string source = to_source(metas_.resolved(applied), made.code, {});
    made.code.text += "_ : CertCheck.Refute._≡_ (" + source + ") " + sample_name_ +
                      "\n_ = CertCheck.Refute.refl\n\n";
    return Answer::no;
  }

  // The value itself, or the first term inside such wrappers as `just`. Null if there is none.
  Ref result_in(Ref value) const {
    if (!value->is(Shape::constructor))
      throw Obstacle("its value is stuck at " + to_readable(value));
    if (link_.formalization.is_term_type(value->head->datatype)) return value;
    for (std::size_t i = value->head->datatype->parameters; i < value->arguments.size(); ++i) {
      const bool may_hold_it =
          value->head->telescope.is_visible(i) && value->arguments[i]->is(Shape::constructor);
      if (const Ref inner = may_hold_it ? result_in(value->arguments[i]) : nullptr) return inner;
    }
    return nullptr;
  }

  JudgmentLink::Instance& note(Ref result) {
    JudgmentLink::Instance instance;
    for (const std::size_t position : link_.positions) {
      instance.terms.push_back(
          TermExporter(link_.formalization, store_, metas_.evaluator())
              .term(position < arguments_.size() ? arguments_[position] : result));
    }
    return reply_.instances.emplace_back(std::move(instance));
  }

  Sample sample(const std::string& name, Ref type, Ref value) {
    return define_sample(name, metas_, importer_.parameters(), type, value, {});
  }

  const JudgmentLink& link_;
  const Telescope& telescope_;
  Store& store_;
  const std::vector<Term>& terms_;
  std::size_t most_;
  const std::string& sample_name_;
  Prover prover_;
  Metas& metas_;
  TermImporter importer_;
  Refs arguments_;
  JudgmentLink::Reply reply_{};
  bool is_written_ = false;
  bool has_doubted_ = false;
};

}  // namespace

JudgmentLink::JudgmentLink(const Formalization& formalization, const Definition& definition,
                           const Judgment& judgment)
    : formalization(formalization), definition(definition), judgment(judgment) {
  const Telescope& telescope = definition.telescope;
  const std::size_t inputs = judgment.grammars.size() - (is_a_relation(definition) ? 0 : 1);
  for (std::size_t place = 0; place < inputs; ++place) {
    std::size_t position = 0;
    while (position < telescope.size() &&
           (!telescope.is_visible(position) || std::ranges::count(positions, position) > 0 ||
            !can_hold(formalization, telescope.domain(position), *judgment.grammars[place],
                      judgment.classes[place])))
      ++position;
    if (position == telescope.size()) {
      throw Obstacle("it has no visible argument for place " + std::to_string(place + 1) + " of " +
                     judgment.name +
                     "; the datatype of that argument must be under `terms` or `types`");
    }
    positions.push_back(position);
  }
  if (inputs < judgment.grammars.size()) positions.push_back(telescope.size());
}

std::optional<JudgmentLink::Reply> JudgmentLink::ask(Store& store, const std::vector<Term>& terms,
                                                     std::size_t most,
                                                     const std::string& sample_name) const {
  std::optional<Reply> reply = JudgmentQuery(*this, store, terms, most, sample_name).run();
  const bool may_differ_in_names = reply && reply->answer == Answer::no &&
                                   reply->instances.empty() && terms.size() > 1 &&
                                   is_a_relation(definition) && terms.back() &&
                                   has_a_binder(terms.back()) && names_its_variables(formalization);
  if (!may_differ_in_names) return reply;
  // The relation may have the instance with other names for the binders of its last term.
  JudgmentQuery query(*this, store, terms, most, sample_name);
  query.finds_the_last_term = true;
  return query.run();
}

}  // namespace certcheck::agda
