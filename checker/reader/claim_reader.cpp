#include "reader/claim_reader.h"

#include <algorithm>

#include "reader/derivation_reader.h"
#include "reader/term_reader.h"

namespace certcheck {
namespace {

const Rule* read_rule(const Fields& step, const Calculus& calculus) {
  const std::optional<Yaml> name = step.optional("rule");
  if (!name) return nullptr;
  const auto found = std::ranges::find(calculus.rules, name->text(), &Rule::name);
  if (found != calculus.rules.end()) return &*found;
  std::vector<std::string> known;
  for (const Rule& rule : calculus.rules) known.push_back(rule.name);
  name->fail(unknown_name(calculus.name + " rule", name->text(), known));
}

std::optional<Path> read_path(const Fields& step) {
  const std::optional<Yaml> list = step.optional("at");
  if (!list) return std::nullopt;
  Stack<std::uint32_t> indices;
  for (const Yaml index : list->items()) indices.push_back(index.natural());
  return Path(indices.begin(), indices.end());
}

StatedStep read_step(Store& store, const Calculus& calculus, const Yaml& node) {
  const Fields fields(node, {"rule", "at", "to"});
  StatedStep stated{{read_rule(fields, calculus), read_path(fields), {}}, node.offset()};
  if (const std::optional<Yaml> to = fields.optional("to")) {
    stated.step.to = read_term(store, calculus.grammar, *to);
  } else if (stated.step.rule == nullptr && !stated.step.at) {
    node.fail("a step needs at least one of `rule`, `at` and `to`");
  }
  return stated;
}

class ClaimReader {
 public:
  ClaimReader(const Fields& fields, const Library& library, Store& store,
              ByName<KnownGraph>& graphs)
      : fields_(fields), library_(library), store_(store), graphs_(graphs) {}

  TraceClaim trace() {
    allow({"calculus", "from", "steps", "to", "normal", "env", "type"});
    const Calculus& calculus = read_calculus();
    const Yaml::Items steps = fields_.required("steps").items();
    auto next_step = [&calculus, next = steps.begin(), end = steps.end()](Store& store) mutable {
      if (next == end) return std::optional<StatedStep>();
      const Yaml node = *next;
      ++next;
      return std::optional(read_step(store, calculus, node));
    };
    return {&calculus, term(calculus, "from"), term(calculus, "to"),
            next_step, fields_.flag("normal"), typing_of(calculus)};
  }

  TypingClaim typing() {
    allow({"calculus", "term", "env", "type"});
    const Calculus& calculus = read_calculus();
    types_of(calculus, fields_.required("calculus"));
    return {&calculus, term(calculus, "term"), typing_of(calculus)};
  }

  DerivationClaim derivation() {
    allow({"calculus", "judgment", "of", "env", "by"});
    const Calculus& calculus = read_calculus();
    const Judgment& judgment =
        fields_.required("judgment").look_up(calculus.name + " judgment", calculus.judgments);
    const std::vector<Yaml> terms = fields_.required("of").one_or_more();
    if (terms.size() != judgment.grammars.size())
      fields_.required("of").fail(quote(judgment.name) + " takes " +
                                  std::to_string(judgment.grammars.size()) + " terms");
    const std::optional<Yaml> rules = fields_.optional("by");
    DerivationClaim claim{&calculus,
                          &judgment,
                          {},
                          typing_of(calculus),
                          rules ? read_derivation(*rules, judgment) : Derivation(),
                          rules.value_or(terms[0]).offset()};
    for (std::size_t i = 0; i < terms.size(); ++i)
      claim.terms.push_back(stated(*judgment.grammars[i], terms[i]));
    return claim;
  }

  TranslationClaim translation() {
    allow({"translation", "rows", "with"});
    TranslationClaim claim{chain(fields_), {}};
    for (const Yaml node : fields_.required("rows").non_empty_items()) {
      const Fields row(node, {"from", "to"});
      claim.rows.push_back({stated(claim.chain.source().grammar, row.required("from")),
                            stated(claim.chain.target().grammar, row.required("to"))});
    }
    return claim;
  }

  GraphClaim graph() {
    KnownGraph& entry = graphs_[fields_.required("name").string()];
    allow({"calculus", "nodes", "edges", "complete", "properties", "env", "type"});
    const Calculus& calculus = read_calculus();
    GraphClaim claim{&calculus, {}, {}, fields_.flag("complete"), {}, typing_of(calculus)};
    KnownGraph known{&calculus, {}, nullptr};
    for (const Entry& node : fields_.required("nodes").entries()) {
      known.nodes.emplace(node.key.text(), claim.nodes.size());
      claim.nodes.push_back({node.key.string(), stated(calculus.grammar, node.value)});
      require_within_size(claim);
    }
    if (claim.nodes.empty()) fields_.required("nodes").fail("a graph needs a node");
    for (const Yaml node : fields_.required("edges").items()) {
      const Fields edge(node, {"from", "to", "rule", "at"});
      claim.edges.push_back({edge.required("from").look_up("node", known.nodes),
                             edge.required("to").look_up("node", known.nodes),
                             read_rule(edge, calculus), read_path(edge), node.offset()});
      require_within_size(claim);
    }
    for (const Yaml& name : fields_.items_of("properties")) {
      claim.properties.emplace_back(static_cast<Property>(name.choice("property", kPropertyNames)),
                                    name.offset());
    }
    if (fields_.optional("properties") && !claim.complete) {
      fields_.required("properties").fail("`properties` needs `complete: true`");
    }
    entry = std::move(known);
    return claim;
  }

  SimulationClaim simulation() {
    allow({"source", "target", "translation", "with", "table", "strength"});
    return between_graphs(fields_);
  }

  ConnectionClaim connection(ClaimKind kind) {
    allow({"source", "target", "forward", "backward", "strength"});
    const auto side = [&](std::string_view key) {
      return Fields(fields_.required(key), {"translation", "with", "table"});
    };
    return {between_graphs(side("forward")), direction(side("backward"), "target", "source"),
            kind == ClaimKind::isomorphism, kind != ClaimKind::galois};
  }

  SubstitutionClaim substitution() {
    allow({"calculus", "term", "variable", "value", "result"});
    const Calculus& calculus = read_calculus();
    return {&calculus, term(calculus, "term"), variable(calculus, fields_.required("variable")),
            term(calculus, "value"), term(calculus, "result")};
  }

  CommutationClaim commutation() {
    allow({"translation", "term", "variable", "value", "value-translation"});
    const Chain main = chain(fields_);
    Chain for_value = main;
    if (const std::optional<Yaml> names = fields_.optional("value-translation")) {
      for_value = read_chain(*names, {}, library_, store_);
      require_between(for_value, &main.source(), &main.target(), *names);
    }
    return {main, for_value, term(main.source(), "term"),
            variable(main.source(), fields_.required("variable")), term(main.source(), "value")};
  }

  ResidualClaim residual() {
    allow({"strategy", "term", "type", "residual"});
    const Yaml strategy = fields_.required("strategy");
    const Location where = strategy.location();
    const Translation& used = residual_translation(library_, strategy.text(), where);
    return {{{&used}, {term(*used.parameters.front().calculus, "type")}},
            term(*used.source, "term"),
            term(*used.target, "residual")};
  }

 private:
  void allow(std::vector<std::string_view> keys) const {
    keys.insert(keys.end(), {"name", "kind", "expect"});
    fields_.allow_only(keys);
  }

  [[nodiscard]] const Calculus& read_calculus() const {
    return library_.calculus(fields_.required("calculus"));
  }

  Stated stated(const Grammar& grammar, const Yaml& node) {
    return {read_term(store_, grammar, node), node.offset()};
  }

  Stated term(const Calculus& calculus, std::string_view key) {
    return stated(calculus.grammar, fields_.required(key));
  }

  Term variable(const Calculus& calculus, const Yaml& node) {
    const Term term = read_term(store_, calculus.grammar, node);
    if (term.kind() != Kind::free)
      node.fail(quote(node.text()) + " is no variable in " + calculus.name);
    return term;
  }

  static const Grammar& types_of(const Calculus& calculus, const Yaml& where) {
    if (!calculus.types) where.fail(calculus.name + " has no typing rules");
    return calculus.types->grammar;
  }

  StatedTyping typing_of(const Calculus& calculus) {
    StatedTyping typing;
    std::unordered_map<Term, Offset> seen;
    for (const Entry& entry : fields_.entries_of("env")) {
      const Term name = variable(calculus, entry.key);
      if (!seen.emplace(name, 0).second) entry.key.fail(quote(name.text()) + " is repeated");
      typing.environment.emplace_back(name, stated(types_of(calculus, entry.value), entry.value));
    }
    if (const std::optional<Yaml> type = fields_.optional("type")) {
      typing.type = stated(types_of(calculus, *type), *type);
    }
    return typing;
  }

  void require_within_size(const GraphClaim& claim) const {
    const std::uint64_t largest = store_.limits().graph_size;
    if (claim.nodes.size() + claim.edges.size() > largest)
      throw LimitReached("graph-size", largest);
  }

  Chain chain(const Fields& fields) {
    return read_chain(fields.required("translation"), fields.entries_of("with"), library_, store_);
  }

  static void require_between(const Chain& chain, const Calculus* source, const Calculus* target,
                              const Yaml& where) {
    if (&chain.source() == source && &chain.target() == target) return;
    where.fail("this translates " + chain.source().name + " to " + chain.target().name +
               ", but the claim needs " + source->name + " to " + target->name);
  }

  [[nodiscard]] const KnownGraph& known_graph(std::string_view key) const {
    return fields_.required(key).look_up("earlier graph claim", graphs_);
  }

  Direction direction(const Fields& fields, std::string_view from_key, std::string_view to_key) {
    const KnownGraph& from = known_graph(from_key);
    const KnownGraph& to = known_graph(to_key);
    Direction direction{chain(fields), std::nullopt, fields.required("translation").offset()};
    if (from.calculus == nullptr || to.calculus == nullptr) return direction;  // it will `depend`
    require_between(direction.chain, from.calculus, to.calculus, fields.required("translation"));
    if (fields.optional("table")) direction.table.emplace();
    for (const Entry& row : fields.entries_of("table")) {
      direction.table->push_back({row.key.look_up("node", from.nodes),
                                  row.value.look_up("node", to.nodes), row.key.offset()});
    }
    return direction;
  }

  SimulationClaim between_graphs(const Fields& forward) {
    const auto reference = [&](std::string_view key) {
      const Yaml name = fields_.required(key);
      return GraphReference{name.string(), known_graph(key).verified, name.offset()};
    };
    const std::optional<Yaml> strength = fields_.optional("strength");
    return {reference("source"), reference("target"), direction(forward, "source", "target"),
            strength ? static_cast<Strength>(strength->choice("strength", kStrengthNames))
                     : Strength::weak};
  }

  const Fields& fields_;
  const Library& library_;
  Store& store_;
  ByName<KnownGraph>& graphs_;
};

}  // namespace

Claim read_claim(const Fields& fields, ClaimKind kind, const Library& library, Store& store,
                 ByName<KnownGraph>& graphs) {
  ClaimReader reader(fields, library, store, graphs);
  switch (kind) {
    case ClaimKind::trace:
      return reader.trace();
    case ClaimKind::typing:
      return reader.typing();
    case ClaimKind::translation:
      return reader.translation();
    case ClaimKind::graph:
      return reader.graph();
    case ClaimKind::simulation:
      return reader.simulation();
    case ClaimKind::substitution:
      return reader.substitution();
    case ClaimKind::commutation:
      return reader.commutation();
    case ClaimKind::residual:
      return reader.residual();
    case ClaimKind::derivation:
      return reader.derivation();
    default:
      return reader.connection(kind);
  }
}

Chain read_chain(const Yaml& names, const Entries& with, const Library& library, Store& store) {
  Chain chain;
  for (const Yaml& name : names.one_or_more())
    append_translation(chain, library.translation(name), name.location());
  read_arguments(chain, names, with, store);
  return chain;
}

void read_arguments(Chain& chain, const Yaml& names, const Entries& with, Store& store) {
  const std::vector<ChainParameter> parameters = parameters_of(chain);
  const ByName<std::size_t> positions = positions_of(parameters);
  chain.arguments.resize(parameters.size());
  for (const Entry& entry : with) {
    const std::size_t i = entry.key.look_up(chain.translations[0]->name + " parameter", positions);
    chain.arguments[i] = {read_term(store, parameters[i].parameter->calculus->grammar, entry.value),
                          entry.value.offset()};
  }
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (chain.arguments[i].term || !parameters[i].parameter->fallback.empty()) continue;
    names.fail(parameters[i].owner->name + " needs its parameter " + quote(parameters[i].key) +
               " under `with`");
  }
}

std::vector<ChainParameter> parameters_of(const Chain& chain) {
  std::vector<ChainParameter> all;
  for (const Translation* translation : chain.translations) {
    for (const Translation::Parameter& parameter : translation->parameters) {
      std::string key = parameter.name;
      while (std::ranges::count(all, key, &ChainParameter::key) > 0)
        key = translation->name + "." + key;
      all.push_back({key, translation, &parameter});
    }
  }
  return all;
}

ByName<std::size_t> positions_of(const std::vector<ChainParameter>& parameters) {
  ByName<std::size_t> positions;
  for (std::size_t i = 0; i < parameters.size(); ++i) positions.emplace(parameters[i].key, i);
  for (std::size_t i = 0; i < parameters.size(); ++i)
    positions.emplace(parameters[i].owner->name + "." + parameters[i].parameter->name, i);
  return positions;
}

void append_translation(Chain& chain, const Translation& next, const Location& where) {
  if (!chain.translations.empty() && &chain.target() != next.source) {
    throw Malformed(where, next.name + " starts from " + next.source->name +
                               ", but the translation before it gives " + chain.target().name);
  }
  chain.translations.push_back(&next);
}

const Translation& residual_translation(const Library& library, std::string_view strategy,
                                        const Location& where) {
  const Translation* named =
      library.find_translation(std::string(kResidualPrefix).append(strategy));
  if (named != nullptr && named->parameters.size() == 1) return *named;
  std::vector<std::string> known;
  for (const auto& [name, entry] : library.translations()) {
    if (name.starts_with(kResidualPrefix) && entry.translation.parameters.size() == 1)
      known.push_back(name.substr(kResidualPrefix.size()));
  }
  throw Malformed(where, unknown_name("strategy", strategy, known));
}

}  // namespace certcheck
