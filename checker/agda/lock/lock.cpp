// The present state of a formalization, against its lock file.
#include <algorithm>

#include "agda/checks/checks.h"
#include "agda/checks/wording.h"
#include "agda/lock/digests.h"
#include "agda/lock/encoding.h"
#include "reader/characters.h"
#include "system/files.h"

namespace certcheck::agda {
namespace {

constexpr std::string_view kAdvice = "; if that is meant, run `certcheck gate --update`";

Lock present_state(const Gate& gate, unsigned version) {
  const LoadedProject& loaded = gate.loaded;
  Lock lock{version};
  const std::unique_ptr<Digests> digests =
      version == 1 ? digests_of_format_1(loaded, lock) : digests_of_format_2(loaded, lock);
  for (const CalculusMap& map : gate.project.calculi) {
    lock.sections["calculi"][map.calculus->name] = {
        digest(meaning_of(gate.library.description_of(*map.calculus))), "", location_of(map.where)};
    for (const auto& stated : map.judgments) {
      if (const Definition* definition = loaded.definition(stated.first.text()))
        digests->definition(*definition);
    }
  }
  for (const Relation& relation : loaded.formalization.relations)
    digests->definition(*relation.definition);
  for (const Export& exported : gate.project.exports) {
    for (const Translation* translation : exported.chain.translations)
      lock.sections["translations"][translation->name] = {digest(meaning_of(*translation)), "",
                                                          location_of(exported.name)};
    const Declaration* declared = loaded.declaration(exported.name.text());
    if (declared != nullptr && exported.shows != Export::Shows::translation)
      digests->statement("theorems", *declared);
  }
  for (const Declaration* declared : loaded.allowed_postulates())
    digests->statement("postulates", *declared);
  for (const ExportedClaim& claim : gate.exported.claims) {
    if (!claim.sample->is_generated())
      lock.sections["claims"][claim.name] = {version == 1 ? claim.first_digest : claim.digest, "",
                                             claim.sample->location};
  }
  return lock;
}

// Where a digest has two parts, the second decides if both sides have it.
bool agree(std::string_view recorded, const Lock::Entry& present) {
  const std::string_view now = present.digest;
  const std::size_t dash = recorded.find('-');
  if (dash != std::string_view::npos && now.find('-') == dash)
    return recorded.substr(dash) == now.substr(dash);
  return recorded.substr(0, dash) == now.substr(0, now.find('-')) ||
         std::ranges::count(present.alternatives, recorded) > 0;
}

class LockComparison {
 public:
  LockComparison(Gate& gate, Lock recorded)
      : report_(gate.report),
        path_(gate.project.lock_path()),
        recorded_(std::move(recorded)),
        present_(present_state(gate, recorded_.version)) {}

  void run() {
    const std::size_t before = failures_in(report_);
    for (const Lock::Section& section : Lock::kSections) compare(section);
    if (failures_in(report_) > before && added_.empty()) return;
    Explanation& said = pass(report_, {path_}, "gate", "lock",
                             std::to_string(unchanged_) + " recorded entries are unchanged");
    if (!added_.empty()) said.add("new", wrapped(listing(added_) + "; `--update` records them"));
    if (recorded_.version < Lock::kVersion)
      said.add("note",
               "the lock file has format 1, which misses some changes; `--update` writes format 2");
  }

 private:
  void compare(const Lock::Section& section) {
    const std::string key(section.key);
    const std::string noun(section.noun);
    ByName<Lock::Entry> now;
    for (const auto& [name, entry] : present_.sections[key])
      now[compose(name)] = entry;  // as reading the file does
    for (const auto& [name, old] : recorded_.sections[key]) {
      const auto found = now.extract(name);
      if (!found) {
        // An assumption that is no longer made, or a definition that no statement needs, is no
        // loss.
        if (key != "postulates" && key != "definitions")
          reject(report_, old.location, "lock", name, "gone",
                 "this " + noun + " has gone" + std::string(kAdvice));
      } else if (agree(old.digest, found.mapped())) {
        ++unchanged_;
      } else {
        Explanation& said = reject(report_, found.mapped().location, "lock", name, "changed",
                                   "this " + noun + (old.reads.empty() ? "" : "'s statement") +
                                       " has changed" + std::string(kAdvice));
        if (!old.reads.empty()) said.add("was", wrapped(old.reads));
        if (!old.reads.empty()) said.add("is", wrapped(found.mapped().reads));
      }
    }
    for (const auto& [name, entry] : now) {
      if (key == "postulates") {
        warn(report_, entry.location, "lock", name,
             "the lock file does not hold the postulate " + name + " yet; `--update` records it")
            .add("is", wrapped(entry.reads));
      } else if (key != "definitions" || recorded_.version == Lock::kVersion) {
        added_.push_back(noun + " " + name);
      }
    }
  }

  Report& report_;
  std::filesystem::path path_;
  Lock recorded_;
  Lock present_;
  std::size_t unchanged_ = 0;
  std::vector<std::string> added_;
};

}  // namespace

void check_lock(Gate& gate) {
  const std::filesystem::path path = gate.project.lock_path();
  if (!gate.request.update && std::filesystem::exists(path))
    return LockComparison(gate, read_lock(path, gate.request.limits)).run();
  if (!gate.request.update) {
    warn(gate.report, {path}, "gate", "lock",
         "there is no lock file, so no statement is held fixed; `--update` writes one");
  } else if (gate.report.verdict() == Verdict::verified) {
    write_file(path, as_yaml(present_state(gate, Lock::kVersion)));
    pass(gate.report, {path}, "gate", "lock", "recorded the present state");
  } else {
    reject(gate.report, {path}, "gate", "lock", "not-updated",
           "the lock file is left as it was, since the gate fails");
  }
}

}  // namespace certcheck::agda
