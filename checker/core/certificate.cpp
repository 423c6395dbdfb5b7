#include "core/certificate.h"

#include "core/claims/graph.h"
#include "core/claims/simulation.h"
#include "core/claims/terms.h"

namespace certcheck {
namespace {

struct ClaimKind {
  std::string_view name;
  void (*check)(Claim&);
  std::vector<std::string_view> keys;
};

const std::array<ClaimKind, 12> kKinds{{
    {"trace", check_trace, {"calculus", "from", "steps", "to", "normal", "env", "type"}},
    {"typing", check_typing, {"calculus", "term", "env", "type"}},
    {"translation", check_translation, {"translation", "rows", "with"}},
    {"graph", check_graph, {"calculus", "nodes", "edges", "complete", "properties", "env", "type"}},
    {"simulation",
     check_simulation,
     {"source", "target", "translation", "with", "table", "strength"}},
    {"galois", check_connection, {"source", "target", "forward", "backward", "strength"}},
    {"reflection", check_connection, {"source", "target", "forward", "backward", "strength"}},
    {"isomorphism", check_connection, {"source", "target", "forward", "backward", "strength"}},
    {"substitution", check_substitution, {"calculus", "term", "variable", "value", "result"}},
    {"commutation",
     check_commutation,
     {"translation", "term", "variable", "value", "value-translation"}},
    {"residual", check_residual, {"strategy", "term", "type", "residual"}},
    {"derivation", check_derivation, {"calculus", "judgment", "of", "env", "by"}},
}};

// A limit is never what a claim expects.
void judge(CheckedClaim& claim, const ClaimKind& kind) {
  try {
    kind.check(claim);
  } catch (const Rejection& rejection) {
    claim.rejection = rejection;
  } catch (const NoClause& cause) {
    claim.rejection.emplace(Code::undefined, claim.required("name").offset(),
                            Facts{.cause = cause});
  } catch (const LimitReached& limit) {
    claim.limit = limit.what();
    return;
  }
  if (!claim.rejection)
    claim.verdict = claim.expect ? Verdict::rejected : Verdict::verified;
  else
    claim.verdict = claim.expect == claim.rejection->code ? Verdict::expected : Verdict::rejected;
}

struct Document {
  Verdict check_claim(const Fields& fields) {
    const Yaml name = fields.required("name");
    if (!names.insert(name.text()).second) name.fail("repeated-name", {name.text()});
    const ClaimKind& kind = kKinds.at(fields.required("kind").choice("kind", kKinds));
    ReductionGraph* graph =
        kind.check == check_graph ? &(graphs[name.string()] = {.name = name.string()}) : nullptr;
    const bool is_about_graphs =
        graph != nullptr || kind.check == check_simulation || kind.check == check_connection;
    Store own_store(graph_store.limits());
    CheckedClaim claim{{fields, is_about_graphs ? graph_store : own_store, definitions, graphs}};
    if (const auto code = fields.optional("expect"))
      claim.expect = static_cast<Code>(code->choice("code", kCodeNames));
    std::vector<std::string_view> keys = kind.keys;
    keys.insert(keys.end(), {"name", "kind", "expect"});
    fields.allow_only(keys);

    judge(claim, kind);
    if (graph != nullptr)
      std::tie(graph->is_verified, graph->limit) =
          std::pair(claim.verdict == Verdict::verified, claim.limit);
    listener.on_claim(claim);
    return claim.verdict;
  }

  const Definitions& definitions;
  const Listener& listener;
  Store graph_store;
  ByName<ReductionGraph> graphs = {};
  std::set<std::string_view> names = {};
};

std::vector<Yaml> claims_of(const Yaml& document) {
  const Fields fields(document);
  for (const char* other : {"certcheck-calculus", "certcheck-project", "certcheck-lock"})
    if (fields.optional(other)) document.fail("no-certificate", {other});
  if (fields.optional("certcheck")) fields.require_version_one("certcheck");  // before any new key
  fields.allow_only(std::array<std::string_view, 2>{"certcheck", "claims"});
  fields.require_version_one("certcheck");
  return fields.required("claims").non_empty_items();
}

}  // namespace

Verdict check_certificate(const YamlFile& file, const Definitions& definitions,
                          const Limits& limits, const Listener& listener) {
  Verdict worst = Verdict::verified;
  const auto attempt = [&](const auto& work) {
    try {
      work();
    } catch (const Refusal& refusal) {
      worst = Verdict::malformed;
      listener.on_refusal(refusal);
    }
  };
  for (const Yaml& node : file.documents()) {
    attempt([&] {
      Document document{definitions, listener, Store(limits)};
      for (const Yaml& claim : claims_of(node))
        attempt([&] { worst = std::max(worst, document.check_claim(Fields(claim))); });
    });
  }
  return worst;
}

}  // namespace certcheck
