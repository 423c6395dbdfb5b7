#include "agda/lock.h"

#include <algorithm>
#include <array>

#include "agda/project/findings.h"
#include "agda/syntax/agda_text.h"
#include "reader/form.h"
#include "reader/unicode.h"
#include "search/certificate_writer.h"

namespace certcheck::agda {
namespace {

struct SectionName {
  std::string_view key;
  std::string_view noun;
};
constexpr std::array<SectionName, 6> kSections{{{"calculi", "calculus"},
                                                {"translations", "translation"},
                                                {"postulates", "postulate"},
                                                {"theorems", "theorem"},
                                                {"definitions", "definition"},
                                                {"claims", "claim"}}};

// Digests are of meaning, so that comments, layout and notation can change.
std::string meaning_of(const Yaml& node) {
  std::string text;
  if (node.is_list()) {
    for (const Yaml item : node.items()) text += "[" + meaning_of(item) + "]";
  } else if (node.is_mapping()) {
    ByName<std::string> sorted;
    for (const Entry& entry : node.entries()) sorted[entry.key.string()] = meaning_of(entry.value);
    for (const auto& [key, value] : sorted) text += "{" + key + ":" + value + "}";
  } else {
    for (const Form& form : read_forms(node)) text += to_sexp(form) + " ";
  }
  return text;
}

std::string meaning_of(const Description& description) {
  std::string text;
  for (const Section* section :
       {&description.terms.syntax, &description.terms.binders, &description.terms.contexts,
        &description.functions, &description.rules, &description.types.syntax,
        &description.typing}) {
    for (const auto& definition : *section) {
      text += definition.key.string() + "=" +
              (definition.alternatives.empty() ? meaning_of(definition.value) : "");
      for (const Yaml& alternative : definition.alternatives) text += meaning_of(alternative) + "|";
    }
  }
  for (const Yaml& final : description.finals) text += meaning_of(final);
  return text;
}

std::string meaning_of(const Translation& translation) {
  std::string text = translation.source->name + " " + translation.target->name;
  for (const Translation::Parameter& parameter : translation.parameters)
    text += parameter.name + to_sexp(parameter.form);
  std::vector<const Clause*> clauses{&translation.clause};
  std::set<const Function*> seen;
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    text += to_sexp(clauses[i]->left) + "=" + to_sexp(clauses[i]->right);
    for (const Instruction& instruction : clauses[i]->recipe) {
      if (instruction.function == nullptr || !seen.insert(instruction.function).second) continue;
      for (const Clause& clause : instruction.function->clauses) clauses.push_back(&clause);
    }
  }
  return text;
}

class StateReader {
 public:
  StateReader(const Checked& checked, Lock& lock) : checked_(checked), lock_(lock) {}

  void statement(const std::string& section, const Declaration& declaration) {
    const auto found = checked_.inventory.find(&declaration);
    if (found == checked_.inventory.end()) {
      lock_.sections[section][declaration.name] = {digest(as_written(declaration)),
                                                   declaration.text, declaration.location};
      return;
    }
    const Ref& type = found->second->type;
    const bool assumed = declaration.sort == Declaration::Sort::postulate;
    lock_.sections[section][declaration.name] = {
        digest(to_canonical(type) + (assumed ? " postulated" : "")), to_outline(type),
        declaration.location};
    mentioned_in(type);
  }

  void definition(const Definition& defined) {
    if (!seen_.insert(&defined).second || !defined.type || !checked_.modules.is_users(defined.name))
      return;
    if (defined.datatype != nullptr) return definition(*defined.datatype);
    std::vector<Ref> parts{defined.type};
    for (const Definition* constructor : defined.constructors) parts.push_back(constructor->type);
    for (const Definition::Clause& clause : defined.clauses) {
      parts.insert(parts.end(), clause.patterns.begin(), clause.patterns.end());
      parts.push_back(clause.body);
    }
    std::string text;
    for (const Ref& part : parts) {
      text += to_canonical(part);
      mentioned_in(part);
    }
    lock_.sections["definitions"][defined.name] = {digest(text), "",
                                                   checked_.location_of(source_name(defined))};
  }

 private:
  void mentioned_in(const Ref& expr) {
    for_each_part(expr, [&](const Ref& part) {
      if (part->head != nullptr) definition(*part->head);
    });
  }

  // Agda cannot be asked about a private or local name. Its type then counts as written, together
  // with every statement of the user's that defines a word in it.
  [[nodiscard]] std::string as_written(const Declaration& declaration) const {
    std::string text = " " + declaration.text + " ";
    std::set<const std::string*> included;
    for (std::size_t before = 0; before != text.size();) {
      before = text.size();
      for (const auto& [name, module] : checked_.modules.all()) {
        for (const std::string& line : module.outline.statements) {
          const std::string defined = line.substr(0, line.find(' '));
          const bool is_declared = !checked_.modules.named(defined).empty();
          const bool mentioned = text.find(" " + defined + " ") != std::string::npos ||
                                 text.find("." + defined + " ") != std::string::npos;
          if (mentioned && is_declared && included.insert(&line).second) text += line + " ";
        }
      }
    }
    return text;
  }

  const Checked& checked_;
  Lock& lock_;
  std::set<const Definition*> seen_;
};

}  // namespace

Lock present_state(const Checked& checked, const Library& library,
                   const std::vector<ExportedClaim>& claims) {
  const Project& project = checked.project;
  Lock lock;
  StateReader reader(checked, lock);
  for (const CalculusMap& map : project.calculi) {
    lock.sections["calculi"][map.calculus->name] = {
        digest(meaning_of(*library.calculi().at(map.calculus->name).description)), "",
        map.where.location()};
  }
  for (const auto& relation : checked.formalization->relations) reader.definition(*relation.first);
  for (const Export& exported : project.exports) {
    for (const Translation* translation : exported.chain.translations) {
      lock.sections["translations"][translation->name] = {digest(meaning_of(*translation)), "",
                                                          exported.name.location()};
    }
    const Declaration* declared = checked.declaration(exported.name.text());
    if (declared != nullptr && exported.shows != Export::Shows::translation)
      reader.statement("theorems", *declared);
  }
  for (const Yaml& name : project.allowed_postulates) {
    for (const Declaration* declared : checked.modules.named(name.text())) {
      if (declared->sort == Declaration::Sort::postulate) reader.statement("postulates", *declared);
    }
  }
  for (const ExportedClaim& claim : claims) {
    if (!claim.sample->origin)
      lock.sections["claims"][claim.name] = {claim.digest, "", claim.sample->location};
  }
  return lock;
}

Lock read_lock(const std::filesystem::path& path, const Limits& limits) {
  const YamlFile file(read_source(path, limits), limits);
  const Fields fields(file.only_document());
  fields.require_version_one("certcheck-lock");
  std::vector<std::string_view> keys{"certcheck-lock"};
  Lock lock;
  for (const SectionName& section : kSections) {
    keys.push_back(section.key);
    for (const Entry& entry : fields.required(section.key).entries()) {
      Lock::Entry& read = lock.sections[std::string(section.key)][entry.key.string()];
      read.location = entry.key.location();
      if (entry.value.is_mapping()) {
        const Fields parts(entry.value, {"digest", "reads"});
        read.digest = parts.required("digest").string();
        read.reads = parts.required("reads").string();
      } else {
        read.digest = entry.value.string();
      }
    }
  }
  fields.allow_only(keys);
  return lock;
}

std::string as_yaml(const Lock& lock) {
  std::string text =
      "# Written by `certcheck gate --update`. Commit it, and review its changes.\ncertcheck-lock: "
      "1\n";
  for (const SectionName& section : kSections) {
    const auto found = lock.sections.find(section.key);
    text += std::string(section.key) + (found == lock.sections.end() ? ": {}\n" : ":\n");
    if (found == lock.sections.end()) continue;
    for (const auto& [name, entry] : found->second) {
      text += "  " + yaml_scalar(name) + ":";
      text += entry.reads.empty() ? " '" + entry.digest + "'\n"
                                  : "\n    digest: '" + entry.digest +
                                        "'\n    reads: " + yaml_scalar(entry.reads) + "\n";
    }
  }
  return text;
}

void compare(const Lock& recorded, const Lock& present, const std::filesystem::path& path,
             Report& report) {
  const std::size_t before = report.results.size();
  const std::string advice = "; if that is meant, run `certcheck gate --update`";
  std::size_t unchanged = 0;
  std::vector<std::string> added;
  for (const SectionName& section : kSections) {
    const auto entries = [&](const Lock& lock) {
      return lock.sections.contains(section.key) ? lock.sections.find(section.key)->second
                                                 : ByName<Lock::Entry>();
    };
    ByName<Lock::Entry> now;
    for (const auto& [name, entry] : entries(present))
      now[compose(name)] = entry;  // as reading the file does
    const std::string noun(section.noun);
    for (const auto& [name, old] : entries(recorded)) {
      const auto found = now.extract(name);
      if (!found) {
        // An assumption that is no longer made, or a definition that no statement needs, is no
        // loss.
        if (section.key != "postulates" && section.key != "definitions")
          reject(report, old.location, "lock", name, "gone", "this " + noun + " has gone" + advice);
      } else if (found.mapped().digest == old.digest) {
        ++unchanged;
      } else {
        Explanation& said = reject(
            report, found.mapped().location, "lock", name, "changed",
            "this " + noun + (old.reads.empty() ? "" : "'s statement") + " has changed" + advice);
        if (!old.reads.empty()) said.add("was", old.reads);
        if (!old.reads.empty()) said.add("is", found.mapped().reads);
      }
    }
    for (const auto& entry : now) added.push_back(noun + " " + entry.first);
  }
  if (report.results.size() > before && added.empty()) return;
  Explanation& said = pass(report, {path}, "gate", "lock",
                           std::to_string(unchanged) + " recorded entries are unchanged");
  if (!added.empty()) said.add("new", listing(added) + "; `--update` records them");
}

}  // namespace certcheck::agda
