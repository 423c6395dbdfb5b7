// Format-1 certificates as readable text. Nothing here is trusted: what it writes is checked.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "search/correspondence.h"

namespace certcheck {

// Quoted if YAML needs that, also inside a flow collection.
std::string yaml_scalar(std::string_view text);

// A graph as it is written: nodes by number, and edges with all that is known of them.
struct WrittenGraph {
  struct Edge {
    std::size_t from;
    std::size_t to;
    const Rule* rule;
    std::optional<Path> at;
  };

  // Adds the term unless it is there.
  std::size_t add(Term term);
  [[nodiscard]] std::string node_name(std::size_t node) const {
    return prefix + std::to_string(node);
  }

  const Calculus* calculus;
  std::string prefix = "m";
  bool complete = false;
  std::vector<Term> nodes = {};
  std::vector<Edge> edges = {};
  std::unordered_map<Term, std::size_t> numbers = {};
};

// Each call adds to the latest claim.
class CertificateWriter {
 public:
  explicit CertificateWriter(std::string_view comment = "");

  CertificateWriter& claim(std::string_view name, ClaimKind kind);
  CertificateWriter& field(std::string_view key, std::string_view value);
  // The value is YAML already.
  CertificateWriter& raw(std::string_view key, std::string_view yaml);
  CertificateWriter& term(std::string_view key, const Grammar& grammar, Term term);
  CertificateWriter& expect(std::optional<Code> code);
  // `translation` and `with`. With a key, they go into a mapping under it.
  CertificateWriter& chain(const Chain& chain, std::string_view key = "");
  // Goes beside the latest chain.
  CertificateWriter& table(const WrittenGraph& from, const WrittenGraph& to,
                           const std::vector<std::size_t>& images);
  CertificateWriter& typing(const Calculus& calculus, const StatedTyping& typing);

  // These begin a claim.
  CertificateWriter& trace(std::string_view name, const Calculus& calculus, Term from,
                           const std::vector<Step>& steps);
  CertificateWriter& derivation(std::string_view name, const Calculus& calculus,
                                const Judgment& judgment, const std::vector<Term>& terms);
  CertificateWriter& graph(std::string_view name, const WrittenGraph& graph);
  CertificateWriter& translation(std::string_view name, const Chain& chain,
                                 const std::vector<std::pair<Term, Term>>& rows);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
  std::string chain_indent_;
};

}  // namespace certcheck
