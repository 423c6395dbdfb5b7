// Puts questions to Agda. Answers are cached, and Agda is started only for a question that is new.
#pragma once

#include <chrono>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "agda/driver/cache.h"
#include "agda/driver/failure.h"
#include "agda/driver/progress.h"
#include "agda/driver/session.h"
#include "agda/project/modules.h"

namespace certcheck::agda {

// The body of a module for Agda to check.
struct Question {
  std::set<std::string> imports;
  std::string declarations;
};

class Workspace {
 public:
  struct Usage {
    std::size_t runs = 0;  // modules that Agda was asked to check
    std::size_t recalled = 0;
    std::chrono::duration<double> time{};
  };
  enum class Options { safe, unsafe, unknown };

  // `owner` tells one formalization's copy from another's. Each of its modules gets `options`.
  Workspace(const Toolchain& toolchain, const std::filesystem::path& owner, SearchPath search_path,
            std::vector<std::string> options, const Limits& limits, Progress& progress);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  [[nodiscard]] Modules& modules() { return modules_; }
  [[nodiscard]] const Modules& modules() const { return modules_; }
  [[nodiscard]] const Usage& usage() const { return usage_; }

  // What Agda's own --safe says of these options together.
  Options judge(const std::set<std::string>& options);
  // The lines where Agda has something left to solve. Empty unless the module has a hole, or an
  // option that lets it have one. Throws AgdaFailure.
  std::vector<std::size_t> unsolved_in(const std::string& module);
  // Type-checks these modules and their imports. Throws AgdaFailure.
  void type_check(const std::set<std::string>& modules);
  // What our Agda library prints for each. Two are worked on at once. Throws AgdaFailure.
  std::vector<std::string> ask(const std::vector<Question>& questions);
  // The whole text of the module that `ask` makes of the question.
  [[nodiscard]] std::string text_of(const Question& question, const std::string& name) const;
  // Of all that Agda would read for these modules.
  [[nodiscard]] std::string digest_of(const std::set<std::string>& modules) const {
    return sources_.digest_of(modules);
  }

 private:
  std::string code_of(const std::filesystem::path& file, std::string_view text);
  [[nodiscard]] std::vector<std::set<std::string>> batches_of(
      const std::set<std::string>& modules) const;

  Session& session(std::size_t number = 0);
  void copy_sources();
  std::filesystem::path write_own(const std::string& name, const std::string& text);
  Session::Answer load(Session& session, const std::filesystem::path& file);
  std::string cached(const std::string& key, const std::function<std::string()>& ask);

  const Toolchain& toolchain_;
  Limits limits_;
  Progress& progress_;
  Modules modules_;
  SourceCopy sources_;
  std::optional<FolderLock> lock_;
  std::array<std::unique_ptr<Session>, 2> sessions_;
  std::size_t modules_written_ = 0;
  Usage usage_;
};

}  // namespace certcheck::agda
