#include "agda/lock/lock_file.h"

#include "reader/input_files.h"
#include "search/certificate_writer.h"

namespace certcheck::agda {

Lock read_lock(const std::filesystem::path& path, const Limits& limits) {
  const YamlFile file(read_source(path, limits), limits);
  const Fields fields(only_document(file));
  const Yaml version = fields.required("certcheck-lock");
  if (version.text() != "1" && version.text() != "2")
    version.fail("this release reads formats 1 and 2 of the lock file, and this is format " +
                 version.string());
  std::vector<std::string_view> keys{"certcheck-lock"};
  Lock lock{version.text() == "1" ? 1U : 2U};
  for (const Lock::Section& section : Lock::kSections) {
    keys.push_back(section.key);
    for (const Entry& entry : fields.required(section.key).entries()) {
      Lock::Entry& read = lock.sections[std::string(section.key)][entry.key.string()];
      read.location = location_of(entry.key);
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
      "# Written by `certcheck gate --update`. Commit it, and review its "
      "changes.\ncertcheck-lock: " +
      std::to_string(lock.version) + "\n";
  for (const Lock::Section& section : Lock::kSections) {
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

}  // namespace certcheck::agda
