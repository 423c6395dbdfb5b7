#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>

#include "cli/operands.h"
#include "report/formats.h"
#include "search/hunt.h"

namespace certcheck {
namespace {

using Sort = Conjecture::Sort;

Conjecture read_conjecture(const Session& session, Store& store) {
  static constexpr std::array<std::string_view, 10> kNames{
      "commutation", "preservation", "progress", "soundness",  "determinism",
      "confluence",  "simulation",   "galois",   "reflection", "isomorphism"};
  static constexpr std::array kSorts{Sort::commutation, Sort::preservation, Sort::progress,
                                     Sort::soundness,   Sort::determinism,  Sort::confluence};
  const Arguments& arguments = session.arguments;
  const std::size_t chosen = choice_operand("conjecture", arguments.conjecture, kNames);
  Conjecture conjecture{chosen < kSorts.size() ? kSorts.at(chosen) : Sort::correspondence};
  conjecture.most_nodes = arguments.nodes.value_or(conjecture.most_nodes);
  if (conjecture.sort != Sort::correspondence &&
      (!arguments.backward.empty() || arguments.strength != "weak")) {
    throw Malformed(arguments.conjecture + " takes neither --backward nor --strength");
  }
  if (conjecture.sort != Sort::commutation && !arguments.value_translation.empty()) {
    throw Malformed("only commutation takes --value-translation");
  }
  Correspondence& chains = conjecture.correspondence;
  if (conjecture.sort == Sort::correspondence) {
    chains = correspondence_operand(session, store, arguments.conjecture);
  } else if (conjecture.sort == Sort::commutation) {
    chains.forward = subject_chain(session, store);
    chains.backward = arguments.value_translation.empty()
                          ? chains.forward
                          : chain_operand(session.library, arguments.value_translation);
    if (&chains.backward.source() != &chains.forward.source() ||
        &chains.backward.target() != &chains.forward.target()) {
      throw Malformed("--value-translation must be between the same calculi as the translation");
    }
  } else if (conjecture.sort == Sort::preservation &&
             !session.library.calculi().contains(arguments.subject)) {
    chains.forward = subject_chain(session, store);
    if (!chains.forward.source().types || !chains.forward.target().types) {
      throw Malformed("preservation under a translation needs two typed calculi");
    }
  }
  conjecture.calculus = chains.forward.translations.empty()
                            ? &session.library.calculus(arguments.subject)
                            : &chains.forward.source();
  return conjecture;
}

// The class that the chain's first translation takes, if it names one.
ClassSet domain_of(const Chain& chain) {
  if (chain.translations.empty()) return 1;
  const ClassSet classes = chain.translations.front()->clause.pattern.nodes.front().classes;
  return classes == 0 || classes == chain.source().grammar.named_classes ? 1 : classes;
}

HuntOptions read_options(const Arguments& arguments, const Conjecture& conjecture) {
  const Calculus& calculus = *conjecture.calculus;
  const Grammar& grammar = calculus.grammar;
  const Chain& forward = conjecture.correspondence.forward;
  if (arguments.typed && !calculus.types &&
      (forward.translations.empty() || !forward.target().types)) {
    throw Malformed(calculus.name + " has no typing rules");
  }
  if ((arguments.typed || arguments.closed) && conjecture.sort == Sort::commutation)
    throw Malformed("commutation is about open terms, so it takes no --typed and no --closed");
  const bool is_about_progress =
      conjecture.sort == Sort::progress || conjecture.sort == Sort::soundness;
  const bool about_types = conjecture.sort == Sort::preservation || is_about_progress;
  TermSpace space{&calculus, domain_of(forward),
                  arguments.typed || (about_types && calculus.types)};
  space.typed_by = forward;
  if (!space.typed && !arguments.closed && !is_about_progress)
    space.free_variables = {std::string(kSubstituted), "b"};
  if (!arguments.term_class.empty()) {
    if (!grammar.classes.contains(arguments.term_class))
      throw Malformed(unknown_name("class", arguments.term_class, keys_of(grammar.classes)));
    space.classes = grammar.classes.at(arguments.term_class);
  }
  for (const std::string& name : arguments.without) {
    if (grammar.constructor(name) == nullptr)
      throw Malformed(unknown_name("constructor", name, keys_of(grammar.constructors)));
    space.without.insert(grammar.constructor(name));
  }
  HuntOptions options{space, domain_of(conjecture.correspondence.backward)};
  if (arguments.terms || arguments.seconds)
    options.terms = options.most_terms = arguments.terms.value_or(kMostHuntedTerms);
  options.exhaustive_size = arguments.exhaustive_size;
  options.random_size = arguments.random_size;
  options.seed = arguments.seed.value_or(options.seed);
  if (arguments.seconds) options.budget = std::chrono::seconds(*arguments.seconds);
  return options;
}

// A terminal has one line that changes. A log has a new one now and then.
class HuntProgress {
 public:
  explicit HuntProgress(const Arguments& arguments) : is_quiet_(arguments.quiet) {}
  HuntProgress(const HuntProgress&) = delete;
  HuntProgress& operator=(const HuntProgress&) = delete;
  ~HuntProgress() {
    if (on_terminal_ && !is_quiet_) std::fputs("\r\x1b[K", stderr);
  }

  void show(const Hunt& so_far) {
    using std::chrono_literals::operator""ms;
    if (is_quiet_ || so_far.searched - shown_ < (on_terminal_ ? 100ms : 10'000ms)) return;
    shown_ = so_far.searched;
    fmt::print(stderr, "{}tried {} in {} s, {} undecided{}", on_terminal_ ? "\r" : "",
               counted(so_far.tried, "term"), shown_ / 1000ms, so_far.undecided,
               on_terminal_ ? "" : "\n");
  }

 private:
  bool is_quiet_;
  bool on_terminal_ = ::isatty(STDERR_FILENO) == 1;
  std::chrono::microseconds shown_{};
};

std::string why_it_stopped(const HuntOptions& options, const Hunt& found) {
  if (found.ending == Hunt::Ending::out_of_time)
    return fmt::format("stopped after {} s, as asked\n", options.budget.value().count());
  if (found.ending != Hunt::Ending::no_new_terms) return "";
  return fmt::format(
      "stopped early: thousands of draws of up to {} nodes gave no other term that the conjecture "
      "is about\n",
      found.random_size);
}

std::string statistics(const Conjecture& conjecture, const HuntOptions& options, const Hunt& found,
                       Report& report) {
  std::string text = fmt::format(
      "tried {}{} of {} (all up to size {}; seed {}): {} undecided", counted(found.tried, "term"),
      options.space.typed ? ", closed and well typed," : "", conjecture.calculus->name,
      found.exhausted_size, options.seed, found.undecided);
  if (found.inapplicable > 0)
    text += fmt::format("; the conjecture says nothing of {} more", found.inapplicable);
  text += "\n" + why_it_stopped(options, found);
  if (found.undecided > 0)
    text += "the smallest undecided term: " + found.smallest_undecided + "\n";
  report.extras["hunt"] = std::map<std::string, std::size_t>{
      {"tried", found.tried},
      {"undecided", found.undecided},
      {"inapplicable", found.inapplicable},
      {"exhausted-size", found.exhausted_size},
      {"largest", found.largest},
      {"microseconds", static_cast<std::size_t>(found.searched.count())},
      {"seed", options.seed}};
  std::vector<const Calculus*> stepped{conjecture.calculus};
  if (conjecture.sort != Sort::correspondence &&
      !conjecture.correspondence.forward.translations.empty())
    stepped.clear();
  if (conjecture.sort == Sort::correspondence &&
      conjecture.correspondence.kind != ClaimKind::simulation) {
    stepped.push_back(&conjecture.correspondence.forward.target());
  }
  std::map<std::string, std::size_t> fired;
  for (const Calculus* calculus : stepped) {
    text += "rules fired in " + calculus->name + ":";
    for (const Rule& rule : calculus->rules) {
      const std::size_t count = found.fired.contains(&rule) ? found.fired.at(&rule) : 0;
      fired[calculus->name + " " + rule.name] = count;
      text += fmt::format("{} {} {}", &rule == calculus->rules.data() ? "" : ",", rule.name, count);
    }
    text += "\n";
  }
  report.extras["fired"] = fired;
  return text;
}

}  // namespace

Outcome hunt_command(const Session& session) {
  const Arguments& arguments = session.arguments;
  Store store(arguments.limits);
  const Conjecture conjecture = read_conjecture(session, store);
  const HuntOptions options = read_options(arguments, conjecture);
  const Hunt found = [&] {
    HuntProgress progress(arguments);
    return hunt(conjecture, options, session.library, arguments.limits,
                [&](const Hunt& so_far) { progress.show(so_far); });
  }();

  Outcome outcome{.text_is_all = true};
  if (found.certificate.empty()) {
    outcome.text = statistics(conjecture, options, found, outcome.report);
    if (found.tried == found.undecided) {
      outcome.report.errors.push_back({{}, "no term was decided", Verdict::undecided});
      return outcome;
    }
    outcome.text += "no counterexample found; this is no proof\n";
    outcome.report.extras["verdict"] = "no-counterexample";
    outcome.exit_code = 0;
    return outcome;
  }
  outcome.report = check_source(
      {arguments.output.empty() ? "<counterexample>" : arguments.output, found.certificate},
      session.library, arguments.limits, session.observer);
  Result& refutation = outcome.report.results.back();
  refutation.verdict = Verdict::rejected;  // the certificate expects it, but the conjecture did not
  outcome.text = statistics(conjecture, options, found, outcome.report) +
                 "counterexample: " + found.counterexample + "\n";
  outcome.report.extras["counterexample"] = found.counterexample;
  refutation.location.excerpt.clear();
  outcome.certificate = found.certificate;
  outcome.text_is_all = false;
  std::erase_if(outcome.report.results, [&](const Result& result) {
    return !session.observer && result.verdict == Verdict::verified;
  });
  if (arguments.output.empty()) outcome.text += "\n" + found.certificate + "\n";
  return outcome;
}

}  // namespace certcheck
