#include "fuzz/targets.h"

#include <stdexcept>

#include "agda/model/printer.h"
#include "agda/model/reader.h"
#include "kernel/well_formed.h"
#include "reader/sexp_parser.h"
#include "reader/term_reader.h"
#include "reader/unicode.h"
#include "report/figure.h"
#include "report/formats.h"
#include "report/picture/picture.h"
#include "report/results.h"
#include "search/derivation.h"
#include "search/random_terms.h"
#include "search/steps.h"

namespace certcheck::fuzz {
namespace {

constexpr Limits kSmall{.alias_expansion = 100'000,
                        .term_size = 20'000,
                        .term_depth = 5'000,
                        .stored_nodes = 100'000,
                        .fuel = 100'000};

const Library& library() {
  static const Library kLibrary(built_in_calculi());
  return kLibrary;
}

// The first line names the calculus.
bool read_and_print(const std::string& input,
                    Term (*parse)(Store&, const Grammar&, std::string_view)) {
  const std::string name = input.substr(0, input.find('\n'));
  if (name == input || !library().calculi().contains(name)) return false;
  const Grammar& grammar = library().calculus(name).grammar;
  Store store(kSmall);
  Term term;
  try {
    term = parse(store, grammar, decode_text(input.substr(name.size() + 1)));
  } catch (const SyntaxError&) {
    return false;
  } catch (const LimitReached&) {
    return false;
  }
  if (parse_sexp(store, grammar, to_sexp(grammar, term)) != term)
    throw std::logic_error("printing changed the term");
  return !show(grammar, term).text.empty() && well_formed(grammar, term);
}

bool term(const std::string& input) { return read_and_print(input, parse_sexp); }

bool notation(const std::string& input) { return read_and_print(input, parse_term); }

// A calculus that loads must also be safe to use.
void exercise(const Calculus& calculus) {
  RandomTerms terms({&calculus, 1, false, {"a"}}, 1);
  for (int i = 0; i < 5; ++i) {
    try {
      Store store(kSmall);
      const Term term = terms.next(store, 8);
      if (!term) return;
      for (const Step& step : all_steps(store, calculus, term)) {
        if (step.to.loose() != 0) throw std::logic_error("a variable escaped");
        show(calculus.grammar, step.to);
      }
      if (calculus.types) infer_type(store, *calculus.types, {}, term);
    } catch (const LimitReached&) {
    } catch (const NoClause&) {
    }
  }
}

bool calculus(const std::string& input) {
  Report report;
  reporting_errors(report, "", [&] {
    const Library own({{"c.yaml", input}}, kSmall);
    for (const auto& [name, entry] : own.translations()) as_text(figure_of(own, name));
    for (const auto& [name, entry] : own.calculi()) {
      as_text(figure_of(own, name));
      as_latex(figure_of(own, name));
      exercise(entry.calculus);
    }
  });
  return report.errors.empty();
}

bool certificate(const std::string& input) {
  const Report report = check_source(
      {"t.yaml", input}, library(), kSmall, [](const CheckedClaim& checked, const Result& result) {
        if (const std::optional<Picture> picture = picture_of(checked, result, library()))
          as_dot(*picture);
      });
  return !(results_as_text(report) + errors_as_text(report) + as_json(report) + as_junit(report))
              .empty() &&
         report.errors.empty();
}

bool agda_output(const std::string& input) {
  const agda::Arena arena;
  agda::Signature signature;
  try {
    const agda::Output output = agda::read_output(input, signature);
    for (const auto& [number, form] : output.jobs) {
      if (form.value && !agda::identical(form.value, form.value))
        throw std::logic_error("a normal form differs from itself");
      if (form.value) agda::to_readable(form.value);
    }
    return !signature.definitions().empty();
  } catch (const Malformed&) {
    return false;
  }
}

}  // namespace

const std::map<std::string, bool (*)(const std::string&)>& targets() {
  static const std::map<std::string, bool (*)(const std::string&)> kTargets{
      {"term", term},
      {"notation", notation},
      {"calculus", calculus},
      {"certificate", certificate},
      {"agda-output", agda_output}};
  return kTargets;
}

}  // namespace certcheck::fuzz
