#include "agda/mapping/judgment_link.h"

#include <algorithm>

#include "agda/mapping/context_codec.h"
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

JudgmentLink::Mode mode_of(const Formalization& formalization, const Definition& definition) {
  const Ref result = definition.telescope.result;
  if (result->is(Shape::sort)) return JudgmentLink::Mode::relation;
  const bool is_boolean = result->head != nullptr && result->head->name == "Agda.Builtin.Bool.Bool";
  return is_boolean && !formalization.is_term_type(result->head) ? JudgmentLink::Mode::test
                                                                 : JudgmentLink::Mode::function;
}

bool has_a_binder(Term term) {
  return term.slots().size() > term.arity() || std::ranges::any_of(term.slots(), has_a_binder);
}

class JudgmentQuery {
 public:
  JudgmentQuery(const JudgmentLink& link, Store& store, const Query& question, std::size_t most,
                const std::string& sample_name)
      : link_(link),
        telescope_(link.definition.telescope),
        store_(store),
        terms_(question.terms),
        context_(question.context),
        most_(most),
        sample_name_(sample_name),
        prover_(link.formalization, {}),
        metas_(prover_.metas()),
        importer_(link.formalization, prover_),
        contexts_(link.formalization, prover_, importer_) {}

  std::optional<JudgmentLink::Reply> run() {
    reply_.answer = with_arguments();
    if (reply_.undecided.constructor == nullptr) reply_.undecided = prover_.limit().premise;
    if (reply_.answer == Answer::no && has_doubted_) reply_.answer = Answer::unknown;
    return is_written_ ? std::optional(std::move(reply_)) : std::nullopt;
  }

  bool finds_the_last_term = false;

 private:
  using Mode = JudgmentLink::Mode;

  // The first way to write the terms is the only one that is asked about.
  Answer with_arguments() {
    const std::size_t position = arguments_.size();
    if (is_written_) return Answer::no;
    if (position == telescope_.size()) {
      is_written_ = true;
      const Ref applied = call(link_.definition, all_of(arguments_));
      return link_.mode == Mode::relation ? search(applied) : evaluate(applied);
    }
    const auto go_on = [&](Ref value) {
      arguments_.push_back(value);
      const Answer answer = with_arguments();
      arguments_.pop_back();
      return answer;
    };
    const Ref domain = instantiate(telescope_.domain(position), all_of(arguments_));
    const auto place = std::ranges::find(link_.positions, position);
    if (place == link_.positions.end()) return other_argument(position, domain, go_on);
    const Term term = terms_[static_cast<std::size_t>(place - link_.positions.begin())];
    const bool is_given = term && !(finds_the_last_term && place + 1 == link_.positions.end());
    return is_given ? importer_.express(term, domain, {}, go_on) : go_on(metas_.meta(domain));
  }

  // A function's number is its fuel. What is visible and no number is a context, which is empty
  // unless it is the one that the question is about.
  Answer other_argument(std::size_t position, Ref domain, Prover::Found found) {
    if (position == link_.context) return contexts_.write(context_, domain, found);
    if (!telescope_.is_visible(position)) return found(metas_.meta(domain));
    if (!is_natural_type(metas_.head(domain).expr->head)) return contexts_.write({}, domain, found);
    const bool is_fuel = link_.mode != Mode::relation && !telescope_.is_dependent(position);
    return found(is_fuel ? natural(kFuelGiven) : metas_.meta(domain));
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
    const Ref result = link_.mode == Mode::test ? if_true(value) : result_in(value);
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

  static Ref if_true(Ref value) {
    if (!value->is(Shape::constructor))
      throw Obstacle("its value is stuck at " + to_readable(value));
    return value->head->short_name() == "true" ? value : nullptr;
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
    TermExporter exporter(link_.formalization, store_, metas_.evaluator());
    exporter.met = &instance.written_with;
    for (const std::size_t position : link_.positions)
      instance.terms.push_back(
          exporter.term(position < arguments_.size() ? arguments_[position] : result));
    return reply_.instances.emplace_back(std::move(instance));
  }

  Sample sample(const std::string& name, Ref type, Ref value) {
    return define_sample(name, metas_, importer_.parameters(), type, value, {});
  }

  const JudgmentLink& link_;
  const Telescope& telescope_;
  Store& store_;
  const std::vector<Term>& terms_;
  const std::vector<Term>& context_;
  std::size_t most_;
  const std::string& sample_name_;
  Prover prover_;
  Metas& metas_;
  TermImporter importer_;
  ContextWriter contexts_;
  Refs arguments_;
  JudgmentLink::Reply reply_{};
  bool is_written_ = false;
  bool has_doubted_ = false;
};

}  // namespace

JudgmentLink::JudgmentLink(const Formalization& formalization, const Definition& definition,
                           const Judgment& judgment)
    : formalization(formalization),
      definition(definition),
      judgment(judgment),
      mode(mode_of(formalization, definition)) {
  const Telescope& telescope = definition.telescope;
  const std::size_t inputs = judgment.grammars.size() - (mode == Mode::function ? 1 : 0);
  if (inputs == 0) throw Obstacle("it is no relation, and no function to Bool");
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
  if (mode == Mode::function) positions.push_back(telescope.size());
  std::vector<std::size_t> contexts;
  for (std::size_t position = 0; position < telescope.size(); ++position) {
    if (telescope.is_visible(position) && !is_among(position, positions) &&
        is_a_context(formalization, telescope.domain(position)))
      contexts.push_back(position);
  }
  if (contexts.size() == 1) context = contexts[0];
}

std::size_t JudgmentLink::places_that_must_be_given() const {
  if (mode == Mode::relation) return 1;
  return mode == Mode::function ? positions.size() - 1 : positions.size();
}

std::optional<JudgmentLink::Reply> JudgmentLink::ask(Store& store, const Query& question,
                                                     std::size_t most,
                                                     const std::string& sample_name) const {
  const std::vector<Term>& terms = question.terms;
  std::optional<Reply> reply = JudgmentQuery(*this, store, question, most, sample_name).run();
  const bool may_differ_in_names =
      reply && reply->answer == Answer::no && reply->instances.empty() && terms.size() > 1 &&
      mode == Mode::relation && terms.back() && has_a_binder(terms.back()) &&
      formalization.has_any(TermMap::Sort::name);
  if (!may_differ_in_names) return reply;
  // The relation may have the instance with other names for the binders of its last term.
  JudgmentQuery query(*this, store, question, most, sample_name);
  query.finds_the_last_term = true;
  return query.run();
}

}  // namespace certcheck::agda
