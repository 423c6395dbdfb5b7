#include "search/certificate_writer.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "reader/input_files.h"
#include "reader/notation/reader.h"
#include "reader/suggest.h"
#include "report/binder_names.h"
#include "report/report.h"
#include "report/term_printer.h"
#include "search/correspondence.h"

namespace certcheck {
namespace {

std::string written(const Grammar& grammar, Term term) {
  for (const Term variable : free_variables(term)) {
    if (can_name_a_variable(grammar, variable.text())) continue;
    throw Malformed("the variable " + quote(variable.text()) +
                    " clashes with a constant or symbol of " + grammar.name +
                    "; give it another name");
  }
  return yaml_scalar(to_sexp(grammar, term));
}

std::string step_fields(const Rule* rule, const std::optional<Path>& at) {
  std::string text = rule == nullptr ? "" : "rule: " + yaml_scalar(rule->name) + ", ";
  if (!at) return text;
  text += "at: [";
  for (std::size_t i = 0; i < at->size(); ++i)
    text += (i == 0 ? "" : ", ") + std::to_string((*at)[i]);
  return text + "], ";
}

}  // namespace

std::string yaml_scalar(std::string_view text) {
  // Other YAML readers would not take these as text.
  static const std::set<std::string_view> kConverted{"true", "false", "null", "yes",
                                                     "no",   "on",    "off"};
  const auto harmless = [](char c) {
    const auto byte = static_cast<unsigned char>(c);
    return byte >= 0x80 || std::isalnum(byte) != 0 ||
           std::string_view(" ()-_.'>*/+=").find(c) != std::string_view::npos;
  };
  std::string lower(text.substr(0, 6));
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (!text.empty() && std::ranges::all_of(text, harmless) && text.back() != ' ' &&
      std::string_view(" -.'>*+=0123456789").find(text.front()) == std::string_view::npos &&
      !kConverted.contains(lower)) {
    return std::string(text);
  }
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += static_cast<unsigned char>(c) < ' ' ? fmt::format("\\x{:02x}", static_cast<int>(c))
                                                  : std::string(1, c);
  }
  return quoted + '"';
}

std::size_t WrittenGraph::add(Term term) {
  const auto [entry, is_new] = numbers.try_emplace(term, nodes.size());
  if (is_new) nodes.push_back(term);
  return entry->second;
}

CertificateWriter::CertificateWriter(std::string_view comment)
    : text_((comment.empty() ? "" : fmt::format("# {}\n", comment)) + "certcheck: 1\nclaims:\n") {}

CertificateWriter& CertificateWriter::claim(std::string_view name, ClaimKind kind) {
  text_ += "  - name: " + yaml_scalar(name) + "\n";
  return field("kind", name_of(kind));
}

CertificateWriter& CertificateWriter::field(std::string_view key, std::string_view value) {
  return raw(key, yaml_scalar(value));
}

CertificateWriter& CertificateWriter::raw(std::string_view key, std::string_view yaml) {
  text_ += fmt::format("    {}:{}{}\n", key, yaml.empty() ? "" : " ", yaml);
  return *this;
}

CertificateWriter& CertificateWriter::term(std::string_view key, const Grammar& grammar,
                                           Term term) {
  return raw(key, written(grammar, term));
}

CertificateWriter& CertificateWriter::expect(std::optional<Code> code) {
  return code ? field("expect", name_of(*code)) : *this;
}

CertificateWriter& CertificateWriter::chain(const Chain& chain, std::string_view key) {
  if (!key.empty()) raw(key, "");
  chain_indent_ = key.empty() ? "" : "  ";
  std::string names;
  for (const Translation* translation : chain.translations) {
    names += (names.empty() ? "" : ", ") + yaml_scalar(translation->name);
  }
  raw(chain_indent_ + "translation", chain.translations.size() == 1 ? names : "[" + names + "]");
  std::string arguments;
  const std::vector<ChainParameter> parameters = parameters_of(chain);
  for (std::size_t i = 0; i < chain.arguments.size(); ++i) {
    if (!chain.arguments[i].term) continue;
    arguments += (arguments.empty() ? "" : ", ") + yaml_scalar(parameters[i].key) + ": " +
                 written(parameters[i].parameter->calculus->grammar, chain.arguments[i].term);
  }
  return arguments.empty() ? *this : raw(chain_indent_ + "with", "{" + arguments + "}");
}

CertificateWriter& CertificateWriter::table(const WrittenGraph& from, const WrittenGraph& to,
                                            const std::vector<std::size_t>& images) {
  constexpr std::size_t kRowsOnALine = 8;
  std::string rows;
  for (std::size_t node = 0; node < images.size(); ++node) {
    if (node > 0) rows += node % kRowsOnALine == 0 ? ",\n            " + chain_indent_ : ", ";
    rows += from.node_name(node) + ": " + to.node_name(images[node]);
  }
  return raw(chain_indent_ + "table", "{" + rows + "}");
}

CertificateWriter& CertificateWriter::typing(const Calculus& calculus, const StatedTyping& typing) {
  if (!typing.environment.empty()) raw("env", "");
  for (const auto& [variable, type] : typing.environment) {
    term("  " + yaml_scalar(variable.text()), calculus.types->grammar, type.term);
  }
  return typing.type.term ? term("type", calculus.types->grammar, typing.type.term) : *this;
}

CertificateWriter& CertificateWriter::trace(std::string_view name, const Calculus& calculus,
                                            Term from, const std::vector<Step>& steps) {
  claim(name, ClaimKind::trace)
      .field("calculus", calculus.name)
      .term("from", calculus.grammar, from);
  raw("steps", steps.empty() ? "[]" : "");
  for (const Step& step : steps) {
    text_ += "      - {" + step_fields(step.rule, step.at) +
             "to: " + written(calculus.grammar, step.to) + "}\n";
  }
  return term("to", calculus.grammar, steps.empty() ? from : steps.back().to);
}

CertificateWriter& CertificateWriter::derivation(std::string_view name, const Calculus& calculus,
                                                 const Judgment& judgment,
                                                 const std::vector<Term>& terms) {
  claim(name, ClaimKind::derivation)
      .field("calculus", calculus.name)
      .field("judgment", judgment.name)
      .raw("of", "");
  for (std::size_t i = 0; i < terms.size(); ++i)
    text_ += "      - " + written(*judgment.grammars[i], terms[i]) + "\n";
  return *this;
}

CertificateWriter& CertificateWriter::graph(std::string_view name, const WrittenGraph& graph) {
  claim(name, ClaimKind::graph).field("calculus", graph.calculus->name);
  if (graph.complete) raw("complete", "true");
  raw("nodes", "");
  for (std::size_t node = 0; node < graph.nodes.size(); ++node) {
    term("  " + graph.node_name(node), graph.calculus->grammar, graph.nodes[node]);
  }
  raw("edges", graph.edges.empty() ? "[]" : "");
  for (const WrittenGraph::Edge& edge : graph.edges) {
    text_ += fmt::format("      - {{from: {}, {}to: {}}}\n", graph.node_name(edge.from),
                         step_fields(edge.rule, edge.at), graph.node_name(edge.to));
  }
  return *this;
}

CertificateWriter& CertificateWriter::translation(std::string_view name, const Chain& chain,
                                                  const std::vector<std::pair<Term, Term>>& rows) {
  claim(name, ClaimKind::translation).chain(chain).raw("rows", "");
  for (const auto& [from, to] : rows) {
    text_ +=
        fmt::format("      - from: {}\n        to: {}\n", written(chain.source().grammar, from),
                    written(chain.target().grammar, to));
  }
  return *this;
}

}  // namespace certcheck
