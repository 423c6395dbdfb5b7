#include "agda/lock/present_state.h"

#include "agda/lock/digests.h"
#include "agda/lock/encoding.h"
#include "agda/lock/format_3.h"

namespace certcheck::agda {
namespace {

using LockSection = Lock::Section;

std::vector<const Definition*> linked_definitions(const LoadedProject& loaded) {
  std::vector<const Definition*> linked;
  for (const CalculusMap& map : loaded.project.calculi) {
    for (const auto& stated : map.judgments) {
      if (const Definition* definition = loaded.definition(stated.definition.text()))
        linked.push_back(definition);
    }
  }
  for (const Relation& relation : loaded.formalization.relations)
    linked.push_back(relation.definition);
  return linked;
}

std::vector<const Declaration*> listed_theorems(const LoadedProject& loaded) {
  std::vector<const Declaration*> theorems;
  for (const Export& exported : loaded.project.exports) {
    const Declaration* declared = loaded.declaration(exported.name.text());
    if (declared != nullptr && exported.shows != Export::Shows::translation)
      theorems.push_back(declared);
  }
  return theorems;
}

void add_older_format(const LoadedProject& loaded, Lock& lock) {
  const std::unique_ptr<Digests> digests =
      lock.version == 1 ? digests_of_format_1(loaded, lock) : digests_of_format_2(loaded, lock);
  for (const Definition* definition : linked_definitions(loaded)) digests->definition(*definition);
  for (const Declaration* declared : listed_theorems(loaded))
    digests->statement(LockSection::theorems, *declared);
  for (const Declaration* declared : loaded.allowed_postulates())
    digests->statement(LockSection::postulates, *declared);
}

void add_present_format(const Gate& gate, Lock& lock) {
  const LoadedProject& loaded = gate.loaded;
  ToLock wanted{{}, listed_theorems(loaded), gate.inventory.value().stated};
  for (const Definition* definition : linked_definitions(loaded))
    wanted.definitions.push_back(definition->name);
  add_format_3(loaded.modules(), gate.statements.value(), gate.assumptions, wanted, lock);
}

}  // namespace

Lock present_state(const Gate& gate, unsigned version) {
  Lock lock{version};
  for (const CalculusMap& map : gate.project.calculi) {
    lock.sections[LockSection::calculi][map.calculus->name] = {
        digest(meaning_of(gate.library.description_of(*map.calculus))), "", location_of(map.where)};
  }
  for (const Export& exported : gate.project.exports) {
    for (const Translation* translation : exported.chain.translations)
      lock.sections[LockSection::translations][translation->name] = {
          digest(meaning_of(*translation)), "", location_of(exported.name)};
  }
  for (const ExportedClaim& claim : gate.exported.claims) {
    if (!claim.sample->is_generated())
      lock.sections[LockSection::claims][claim.name] = {
          version == 1 ? claim.first_digest : claim.digest, "", claim.sample->location};
  }
  if (version < 3) {
    add_older_format(gate.loaded, lock);
  } else {
    add_present_format(gate, lock);
  }
  return lock;
}

}  // namespace certcheck::agda
