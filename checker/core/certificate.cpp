#include "core/certificate.h"

#include "core/claims/graph.h"
#include "core/claims/simulation.h"
#include "core/claims/terms.h"

namespace certcheck {
namespace {

struct ClaimKind {
  std::string_view name;
  void (*check)(Claim&);
  std::string keys;  // beside `name`, `kind` and `expect`
  bool relates_graphs = check == check_simulation || check == check_connection;
};

const std::array<ClaimKind, 12> kKinds{{
    {"trace", check_trace, "calculus from steps to normal env type"},
    {"typing", check_typing, "calculus term env type"},
    {"translation", check_translation, "translation rows with"},
    {"graph", check_graph, "calculus nodes edges complete properties env type"},
    {"simulation", check_simulation, "source target translation with table strength"},
    {"galois", check_connection, "source target forward backward strength"},
    {"reflection", check_connection, "source target forward backward strength"},
    {"isomorphism", check_connection, "source target forward backward strength"},
    {"substitution", check_substitution, "calculus term variable value result"},
    {"commutation", check_commutation, "translation term variable value value-translation"},
    {"residual", check_residual, "strategy term type residual"},
    {"derivation", check_derivation, "calculus judgment of env by"},
}};

// A limit is never what a claim expects.
void judge(CheckedClaim& claim, const ClaimKind& kind) {
  try {
    kind.check(claim);
  } catch (const Rejection& rejection) {
    claim.rejection = rejection;
  } catch (const NoClause& cause) {
    claim.rejection = {Code::undefined, claim.required("name").offset(), {.cause = cause}};
  } catch (const LimitReached& limit) {
    claim.limit = limit.what();
    return;
  }
  claim.verdict = Verdict::rejected;
  if (!claim.rejection && !claim.expect) claim.verdict = Verdict::verified;
  if (claim.rejection && claim.expect == claim.rejection->code) claim.verdict = Verdict::expected;
}

struct Document {
  Verdict check_claim(const Fields& fields) {
    const Yaml name = fields.required("name");
    if (!names.insert(name.text()).second) name.fail("repeated-name", {name.text()});
    const ClaimKind& kind = kKinds.at(fields.required("kind").choice("kind", kKinds));
    ReductionGraph* graph = kind.check == check_graph ? &graphs[name.string()] : nullptr;
    if (graph != nullptr) graph->name = name.text();
    Store own_store(graph_store.limits());
    Store& store = graph != nullptr || kind.relates_graphs ? graph_store : own_store;
    CheckedClaim claim{{fields, store, definitions, graphs}};
    if (const auto code = fields.optional("expect"))
      claim.expect = static_cast<Code>(code->choice("code", kCodeNames));
    fields.allow_only(split_names(kind.keys + " name kind expect"));

    judge(claim, kind);
    if (graph != nullptr) graph->is_verified = claim.verdict == Verdict::verified;
    if (graph != nullptr) graph->limit = claim.limit;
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
  fields.allow_only(std::array{"certcheck", "claims"});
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
