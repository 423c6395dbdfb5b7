#include "core/claims/graph.h"

#include "core/claims/judgments.h"
#include "core/claims/steps.h"

namespace certcheck {
namespace {

class GraphCheck {
 public:
  explicit GraphCheck(Claim& claim)
      : claim_(claim),
        store_(claim.store),
        graph_(claim.graphs.at(claim.required("name").string())),
        typing_(claim.typing()),
        environment_(environment_of(typing_)),
        calculus_(claim.calculus()) {}

  void run() {
    read();
    at_each_node(&GraphCheck::require_well_formed_node);
    for (const StatedEdge& edge : edges_) add_checked(edge);
    claim_.part = {};
    if (graph_.complete) at_each_node(&GraphCheck::require_all_edges);
    for (const StatedProperty& property : properties_) require(property);
    if (typing_.type.term) at_each_node(&GraphCheck::require_the_type);
  }

 private:
  using Node = ReductionGraph::Node;

  struct StatedEdge {
    Vertex from;
    Vertex to;
    Step step;
    Offset where;
  };
  struct StatedProperty {
    Property property;
    Offset where;
  };

  void read() {
    const Entries nodes = claim_.required("nodes").entries();
    const std::vector<Yaml> edges = claim_.required("edges").items();
    require_within(nodes.size() + edges.size(), store_.limits().graph_size, "graph-size");
    if (nodes.empty()) claim_.required("nodes").fail("empty-graph");
    for (const auto& [name, term] : nodes)
      graph_.add_node(name.text(), claim_.stated(calculus_.grammar, term).term, term.offset());
    for (const Yaml& node : edges) {
      const Fields edge(node, {"from", "to", "rule", "at"});
      edges_.push_back({graph_.vertex(edge.required("from")), graph_.vertex(edge.required("to")),
                        read_rule_and_path(edge, calculus_), node.offset()});
    }
    for (const Yaml& name : claim_.items_of("properties"))
      properties_.push_back({name.choice<Property>("property", kPropertyNames), name.offset()});
    graph_.complete = claim_.flag("complete");
    if (claim_.optional("properties") && !graph_.complete)
      claim_.required("properties").fail("needs-complete");
    graph_.calculus = &calculus_;
  }

  void at_each_node(void (GraphCheck::*check)(const Node&)) {
    for (const Vertex vertex : graph_.nodes().indices()) {
      claim_.part = {.sort = Claim::Part::Sort::node, .node = vertex, .graph = &graph_};
      (this->*check)(graph_[vertex]);
    }
    claim_.part = {};
  }

  void require_well_formed_node(const Node& node) {
    require_well_formed(calculus_, {node.term, node.where});
  }

  void add_checked(const StatedEdge& edge) {
    claim_.part = {Claim::Part::Sort::edge, graph_.edges().size() + 1};
    Step step = edge.step;
    step.to = graph_[edge.to].term;
    const Replay replayed = require_step(store_, calculus_, graph_[edge.from].term, std::move(step),
                                         edge.where, environment_);
    graph_.add_edge({edge.from, edge.to, replayed.rule});
  }

  void require_all_edges(const Node& node) {
    std::optional<Step> missing;
    const auto is_missing = [&](const Redex& redex) {
      const Term reduct = redex.reduct(store_);
      const std::optional<Vertex> to = graph_.find(reduct);
      if (to && is_among(*to, node.successors)) return false;
      missing = Step{&redex.rule, redex.cursor.path(), reduct};
      return true;
    };
    store_.refuel();
    if (any_redex(store_, calculus_, node.term, {}, is_missing, environment_))
      throw Rejection(Code::missing_edge, node.where, FurtherStep{&calculus_, node.term, *missing});
  }

  void require(const StatedProperty& stated) {
    const Vertices witnesses = violation(store_, graph_, stated.property);
    if (witnesses.empty()) return;
    throw Rejection(Code::property, stated.where,
                    LackingProperty{&graph_, stated.property, witnesses});
  }

  void require_the_type(const Node& node) {
    require_type(store_, calculus_, typing_, {node.term, node.where});
  }

  Claim& claim_;
  Store& store_;
  ReductionGraph& graph_;
  StatedTyping typing_;
  Environment environment_;
  const Calculus& calculus_;
  std::vector<StatedEdge> edges_;
  std::vector<StatedProperty> properties_;
};

}  // namespace

void check_graph(Claim& claim) { GraphCheck(claim).run(); }

}  // namespace certcheck
