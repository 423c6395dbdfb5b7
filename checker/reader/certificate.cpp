#include "reader/certificate.h"

#include <set>

namespace certcheck {
namespace {

bool is_about_graphs(ClaimKind kind) {
  return kind >= ClaimKind::graph && kind <= ClaimKind::isomorphism;
}

Verdict verdict_of(const CheckedClaim& checked) {
  if (checked.coverage) return checked.expect ? Verdict::rejected : Verdict::verified;
  if (!checked.rejection) return Verdict::undecided;
  return checked.expect == checked.rejection->code ? Verdict::expected : Verdict::rejected;
}

class DocumentCheck {
 public:
  DocumentCheck(const Library& library, const Limits& limits, const Listener& listener)
      : library_(library), limits_(limits), listener_(listener), graph_store_(limits) {}

  void run(const Yaml& document) {
    const Fields fields(document);
    if (fields.optional("certcheck-calculus")) {
      document.fail("this is a calculus file, not a certificate; pass it with --calculi");
    }
    if (fields.optional("certcheck-project") || fields.optional("certcheck-lock")) {
      document.fail("this is a project or lock file, not a certificate; use `certcheck gate`");
    }
    if (fields.optional("certcheck")) fields.require_version_one("certcheck");
    fields.allow_only(std::array<std::string_view, 2>{"certcheck", "claims"});
    fields.require_version_one("certcheck");
    for (const Yaml claim : fields.required("claims").non_empty_items()) {
      try {
        read_and_check(Fields(claim));
      } catch (const Malformed& error) {
        listener_.on_error(error);
      }
    }
  }

 private:
  static Yaml essential(const Fields& fields, std::string_view key) {
    if (!fields.optional(key)) {
      for (const Entry& entry : fields.mapping().entries()) {
        const std::string message = unknown_name("key", entry.key.text(), {std::string(key)});
        if (message.ends_with('?')) entry.key.fail(message);
      }
    }
    return fields.required(key);
  }

  void read_and_check(const Fields& fields) {
    const Yaml name = essential(fields, "name");
    if (!names_.insert(name.text()).second) {
      name.fail("an earlier claim of this document is named " + quote(name.text()) + " too");
    }
    const auto kind = static_cast<ClaimKind>(essential(fields, "kind").choice("kind", kKindNames));
    std::optional<Code> expect;
    if (const std::optional<Yaml> code = fields.optional("expect")) {
      expect = static_cast<Code>(code->choice("code", kCodeNames));
    }
    Store own_store(limits_);
    CheckedClaim checked{name.string(),
                         kind,
                         fields.mapping().source(),
                         fields,
                         is_about_graphs(kind) ? graph_store_ : own_store,
                         expect};
    try {
      checked.claim = read_claim(fields, kind, library_, checked.store, graphs_);
      checked.coverage =
          std::visit([&](auto& claim) { return check(checked.store, claim); }, *checked.claim);
    } catch (const Rejection& rejection) {
      const auto* depends = std::get_if<fault::Depends>(&rejection.fault);
      if (depends != nullptr && limits_reached_.contains(depends->graph)) {
        checked.limit =
            "the graph " + quote(depends->graph) + " " + limits_reached_[depends->graph];
      } else {
        checked.rejection = rejection;
      }
    } catch (const NoClause& cause) {
      checked.rejection.emplace(Code::undefined, name.offset(),
                                fault::Undefined{nullptr, {}, cause});
    } catch (const LimitReached& limit) {
      checked.limit = limits_reached_[checked.name] = limit.what();
    }
    checked.verdict = verdict_of(checked);
    if (kind == ClaimKind::graph && checked.verdict == Verdict::verified) {
      graphs_.at(checked.name).verified = checked.coverage->graph;
    }
    listener_.on_claim(checked);
  }

  const Library& library_;
  const Limits& limits_;
  const Listener& listener_;
  Store graph_store_;
  ByName<KnownGraph> graphs_;
  ByName<std::string> limits_reached_;  // by claim
  std::set<std::string_view> names_;
};

}  // namespace

void check_certificate(const YamlFile& file, const Library& library, const Limits& limits,
                       const Listener& listener) {
  for (const Yaml document : file.documents()) {
    try {
      DocumentCheck(library, limits, listener).run(document);
    } catch (const Malformed& error) {
      listener.on_error(error);
    }
  }
}

}  // namespace certcheck
