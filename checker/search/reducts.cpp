#include "search/reducts.h"

namespace certcheck {
namespace {

constexpr std::size_t kUsualSize = 30;  // a larger term counts as several

}  // namespace

Reducts::Reducts(Store& store, const Calculus& calculus, Term start, std::size_t most,
                 RuleCounts& fired)
    : store_(store),
      calculus_(calculus),
      most_(most),
      fired_(fired),
      reached_{{{.to = start}, 0}},
      numbers_{{start, 0}} {}

bool Reducts::next() {
  if (visited_ == reached_.size() || visited_ == most_ || nodes_visited_ / kUsualSize > most_)
    return false;
  nodes_visited_ += reached_[visited_].step.to.size();
  ++visited_;
  known_ = reached_.size();
  steps_ = counted_steps(store_, calculus_, term(), fired_);
  for (const Step& step : steps_) {
    if (numbers_.try_emplace(step.to, reached_.size()).second)
      reached_.push_back({step, visited_ - 1});
  }
  return true;
}

std::vector<Step> Reducts::path() const {
  std::vector<Step> backwards;
  for (std::size_t at = visited_ - 1; at != 0; at = reached_[at].from)
    backwards.push_back(reached_[at].step);
  return {backwards.rbegin(), backwards.rend()};
}

CertificateWriter Reducts::way_there() const {
  CertificateWriter writer;
  if (!is_at_the_start())
    writer.trace("the way there", calculus_, reached_.front().step.to, path());
  return writer;
}

}  // namespace certcheck
