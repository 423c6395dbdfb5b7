// One running Agda, spoken to in the protocol that editors use. It keeps the modules that it has
// loaded, so only the first request pays for them.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "agda/driver/toolchain.h"
#include "system/process.h"

namespace certcheck::agda {

class Session {
 public:
  struct Answer {
    std::string records;                   // the lines that our Agda library printed
    std::string error;                     // empty if Agda has no objection
    std::vector<std::size_t> unsolved;     // the lines of holes and of unsolved arguments
    std::vector<std::string> loaded = {};  // the modules that Agda started on, in order
  };

  Session(const Toolchain& toolchain, const std::filesystem::path& folder,
          const std::vector<std::filesystem::path>& libraries, const Limits& limits);

  // Type-checks a file, and tells of each module that it starts on. Throws LimitReached.
  Answer load(const std::filesystem::path& file,
              const std::function<void(const std::string&)>& on_module);
  // What Agda takes for prose in a literate file, as ranges of code points from 0.
  std::vector<std::pair<std::size_t, std::size_t>> prose_in(const std::filesystem::path& file);

 private:
  // Returns what went wrong with the program itself.
  std::string ask(const std::filesystem::path& file, const std::string& command,
                  const std::function<void(std::string_view)>& on_line);

  Limits limits_;
  Conversation conversation_;
};

}  // namespace certcheck::agda
