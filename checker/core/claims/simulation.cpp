#include "core/claims/simulation.h"

namespace certcheck {
namespace {

// One way between two graphs. `fields` has its `translation`, `with` and `table`.
class Direction {
 public:
  Direction(Claim& claim, const Fields& fields, const Yaml& source, const Yaml& target)
      : claim_(claim),
        source_(source.look_up("earlier graph claim", claim.graphs)),
        target_(target.look_up("earlier graph claim", claim.graphs)),
        names_(fields.required("translation")),
        chain_(claim.chain(names_, fields.entries_of("with"))),
        strength_(strength_of(claim)) {
    // The claim `depends` on a graph that could not be read.
    if (source_.calculus == nullptr || target_.calculus == nullptr) return;
    chain_.require_between(*source_.calculus, *target_.calculus, names_);
    if (const std::optional<Yaml> table = fields.optional("table")) read_table(*table);
  }

  void require_simulation() {
    require_well_formed(chain_);
    for (const Vertex vertex : source_.nodes().indices()) images_.add(require_image_of(vertex));
    if (table_) require_table();
    for (const ReductionGraph::Edge& edge : source_.edges()) require_simulated(edge);
  }

  // Both directions must have been found to be simulations.
  void require_round_trips(const Direction& back, RoundTrip needed, Offset where) const {
    for (const Vertex start : images_.indices()) {
      const Vertex result = back.images_[images_[start]];
      if (comes_back(source_, needed, start, result)) continue;
      GraphMismatch facts{&source_, &target_, {start, result}, {images_[start]}};
      facts.round_trip = needed;
      throw Rejection(Code::not_inverse, where, facts);
    }
  }

 private:
  struct Row {
    Vertex from;
    Vertex to;
    Offset where;
  };

  void read_table(const Yaml& table) {
    table_.emplace();
    for (const auto& [from, to] : table.entries())
      table_->push_back({source_.vertex(from), target_.vertex(to), from.offset()});
  }

  Vertex require_image_of(Vertex vertex) {
    claim_.part = {.sort = Claim::Part::Sort::node, .node = vertex, .graph = &source_};
    const Term image = require_image(claim_.store, chain_, {source_[vertex].term, names_.offset()});
    claim_.part = {};
    if (const std::optional<Vertex> found = target_.find(image)) return *found;
    GraphMismatch facts{&source_, &target_, {vertex}};
    facts.missing_image = image;
    throw Rejection(Code::missing_node, names_.offset(), facts);
  }

  void require_table() const {
    Table<Vertex, bool> has_a_row(images_.size());
    for (const Row& row : *table_) {
      if (row.to != images_[row.from])
        throw Rejection(Code::wrong_image, row.where,
                        GraphMismatch{&source_, &target_, {row.from}, {images_[row.from], row.to}});
      has_a_row[row.from] = true;
    }
    for (const Vertex vertex : has_a_row.indices()) {
      if (!has_a_row[vertex])
        throw Rejection(Code::missing_node, names_.offset(),
                        GraphMismatch{&source_, &target_, {vertex}});
    }
  }

  void require_simulated(const ReductionGraph::Edge& edge) const {
    const Vertex from = images_[edge.from];
    const Vertex to = images_[edge.to];
    if (related(target_, strength_, from, to)) return;
    GraphMismatch facts{&source_, &target_, {edge.from, edge.to}, {from, to}};
    facts.rule_of_the_edge = edge.rule;
    facts.strength = strength_;
    throw Rejection(Code::no_path, names_.offset(), facts);
  }

  Claim& claim_;
  const ReductionGraph& source_;
  const ReductionGraph& target_;
  Yaml names_;  // of the translations
  Chain chain_;
  Strength strength_;
  std::optional<std::vector<Row>> table_;
  Table<Vertex, Vertex> images_;
};

void require_verified(const Claim& claim, const Yaml& name) {
  const ReductionGraph& graph = claim.graphs.at(name.string());
  if (!graph.limit.empty()) throw LimitReached("the graph `" + graph.name + "` " + graph.limit);
  if (!graph.is_verified) throw Rejection(Code::depends, name.offset(), UnverifiedGraph{&graph});
}

}  // namespace

void check_simulation(Claim& claim) {
  const Yaml source = claim.required("source");
  const Yaml target = claim.required("target");
  Direction forward(claim, claim, source, target);

  require_verified(claim, source);
  require_verified(claim, target);
  forward.require_simulation();
}

void check_connection(Claim& claim) {
  const Fields::Keys keys{"translation", "with", "table"};
  const Yaml source = claim.required("source");
  const Yaml target = claim.required("target");
  Direction forward(claim, Fields(claim.required("forward"), keys), source, target);
  Direction backward(claim, Fields(claim.required("backward"), keys), target, source);

  require_verified(claim, source);
  require_verified(claim, target);
  forward.require_simulation();
  backward.require_simulation();
  const RoundTrip from_the_source =
      claim.kind == ClaimKind::isomorphism ? RoundTrip::is_the_same : RoundTrip::is_reached;
  const RoundTrip from_the_target =
      claim.kind == ClaimKind::galois ? RoundTrip::reaches_back : RoundTrip::is_the_same;
  forward.require_round_trips(backward, from_the_source, source.offset());
  backward.require_round_trips(forward, from_the_target, target.offset());
}

Strength strength_of(const Claim& claim) {
  const std::optional<Yaml> stated = claim.optional("strength");
  return stated ? stated->choice<Strength>("strength", kStrengthNames) : Strength::weak;
}

}  // namespace certcheck
