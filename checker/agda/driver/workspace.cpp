#include "agda/driver/workspace.h"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <sstream>

#include "agda/project/names.h"
#include "reader/characters.h"
#include "system/files.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;

// Agda prints nothing for a module whose interface it can reuse.
std::string made_unique(const std::string& text) {
  return fmt::format("{}-- {}\n", text,
                     std::chrono::system_clock::now().time_since_epoch().count());
}

}  // namespace

Workspace::Workspace(const Toolchain& toolchain, const fs::path& owner, SearchPath search_path,
                     std::vector<std::string> options, const Limits& limits, Progress& progress)
    : toolchain_(toolchain),
      limits_(limits),
      progress_(progress),
      modules_(
          std::move(search_path),
          [this](const fs::path& file, std::string_view text) { return code_of(file, text); },
          limits),
      sources_(
          modules_,
          cache_folder("workspaces") / digest(fs::weakly_canonical(fs::absolute(owner)).string()),
          std::move(options)) {}

Workspace::~Workspace() {
  sessions_ = {};
  if (lock_) trim_cache();
}

Session& Workspace::session(std::size_t number) {
  if (!lock_) {
    lock_.emplace(sources_.folder());
    // It ends Agda's search for a .agda-lib, which would otherwise go on above the cache.
    update_file(sources_.folder() / "workspace.agda-lib", "include: .\n");
  }
  if (!sessions_.at(number)) {
    std::vector<fs::path> libraries;
    for (const SourceFolder& folder : modules_.search_path().folders()) {
      if (folder.origin >= Origin::installed) libraries.push_back(folder.path);
    }
    sessions_.at(number) =
        std::make_unique<Session>(toolchain_, sources_.folder(), libraries, limits_);
  }
  return *sessions_.at(number);
}

std::string Workspace::cached(const std::string& key, const std::function<std::string()>& ask) {
  if (std::optional<std::string> known = recall(toolchain_.identity + key)) {
    ++usage_.recalled;
    return *known;
  }
  const auto start = std::chrono::steady_clock::now();
  std::string answer = ask();
  usage_.time += std::chrono::steady_clock::now() - start;
  remember(toolchain_.identity + key, answer);
  return answer;
}

std::string Workspace::code_of(const fs::path& file, std::string_view text) {
  const std::string name = file.filename();
  return cached("code of " + name + "\n" + std::string(text), [&] {
    Session& agda = session();
    const fs::path copy = sources_.folder() / "literate" / name;
    update_file(copy, text);
    std::u32string characters = characters_of(text);
    try {
      for (const auto& [begin, end] : agda.prose_in(copy)) {
        for (std::size_t i = begin; i < std::min(end, characters.size()); ++i)
          characters[i] = characters[i] == '\n' ? U'\n' : U' ';
      }
    } catch (const LimitReached&) {
      throw;
    } catch (const std::runtime_error& error) {
      throw AgdaFailure({file}, error.what());
    }
    std::string code;
    for (const char32_t character : characters) {
      if (character == '\n') code.erase(code.find_last_not_of(' ') + 1);
      code += encode_character(character);
    }
    return code;
  });
}

void Workspace::copy_sources() {
  session();  // which locks the folder
  sources_.update(toolchain_);
}

fs::path Workspace::write_own(const std::string& name, const std::string& text) {
  fs::path file = sources_.file_of(name);
  update_file(file, made_unique(text));
  ++usage_.runs;
  return file;
}

Session::Answer Workspace::load(Session& session, const fs::path& file) {
  return session.load(file, [&](const std::string& module) {
    if (!module.starts_with("CertCheck.")) progress_.detail(module);
  });
}

Workspace::Options Workspace::judge(const std::set<std::string>& options) {
  const std::string verdict = cached(options_pragma(options), [&] {
    const auto accepts = [&](const std::string& pragmas) {
      Session& agda = session();
      const std::string name = "CertCheck.Options";
      return load(agda, write_own(name, pragmas + "module " + name + " where\n")).error.empty();
    };
    if (accepts("{-# OPTIONS --safe #-}\n" + options_pragma(options))) return "safe";
    return accepts(options_pragma(options)) ? "unsafe" : "unknown";
  });
  if (verdict == "safe") return Options::safe;
  return verdict == "unsafe" ? Options::unsafe : Options::unknown;
}

std::vector<std::size_t> Workspace::unsolved_in(const std::string& module) {
  if (!sources_.may_be_unsolved(modules_.all().at(module))) return {};
  std::istringstream lines(cached("unsolved in " + module + digest_of({module}), [&] {
    copy_sources();
    // An interface has forgotten what was unsolved, and a running Agda remembers interfaces.
    for (const fs::path& stale : sources_.files_ending_in("/" + path_of_module(module) + ".agdai"))
      fs::remove(stale);
    sessions_ = {};
    ++usage_.runs;
    const fs::path file = sources_.file_of(module);
    const Session::Answer answer = load(session(), file);
    if (!answer.error.empty()) throw failure_in(sources_, answer.error, file);
    return fmt::format("{}", fmt::join(answer.unsolved, " "));
  }));
  std::vector<std::size_t> found;
  for (std::size_t line = 0; lines >> line;) found.push_back(SourceCopy::original_line(line));
  return found;
}

// Agda checks a module with the REWRITE rules of all that was imported before it, anywhere. So the
// user's own imports decide the order, and where there may be such rules each top stands alone.
std::vector<std::set<std::string>> Workspace::batches_of(
    const std::set<std::string>& modules) const {
  const std::set<std::string> tops = modules_.tops_of(modules);
  if (!sources_.options_of(modules).contains("--rewriting")) return {tops};
  std::vector<std::set<std::string>> batches;
  batches.reserve(tops.size());
  for (const std::string& top : tops) batches.push_back({top});
  return batches;
}

void Workspace::type_check(const std::set<std::string>& modules) {
  cached("type-check " + digest_of(modules), [&] {
    copy_sources();
    // Meanwhile the other Agda checks our library, which the next question will need.
    std::future<Session::Answer> library =
        std::async(std::launch::async, [&agda = session(1), this] {
          return load(agda, sources_.folder() / "CertCheck" / "Export.agda");
        });
    fs::path file;
    Session::Answer answer;
    for (const std::set<std::string>& batch : batches_of(modules)) {
      const std::string name = "CertCheck.Everything";
      file = write_own(name, text_of({batch, ""}, name));
      answer = load(session(), file);
      if (!answer.error.empty()) break;
    }
    library.get();
    if (answer.error.empty()) return std::string();
    // Agda blames the import for some faults of the imported module. Asked directly, it says more.
    AgdaFailure found = failure_in(sources_, answer.error, file);
    for (const std::string& module : modules_.closure_of(modules)) {
      if (!found.is_ours() || !modules_.all().at(module).is_copied()) continue;
      const fs::path copy = sources_.file_of(module);
      const Session::Answer direct = load(session(), copy);
      if (!direct.error.empty()) {
        found = failure_in(sources_, direct.error, copy);
      } else if (!direct.unsolved.empty() && !sources_.may_be_unsolved(modules_.all().at(module))) {
        found = failure_in(sources_,
                           fmt::format("{}:{},1 Agda has something left to solve here",
                                       copy.string(), direct.unsolved.front()),
                           copy);
      }
    }
    throw AgdaFailure(found);
  });
}

std::string Workspace::text_of(const Question& question, const std::string& name) const {
  std::string text =
      options_pragma(Toolchain::infective_among(sources_.options_of(question.imports))) +
      "module " + name + " where\n";
  for (const std::string& import : question.imports) text += "import " + import + "\n";
  return text + question.declarations;
}

std::vector<std::string> Workspace::ask(const std::vector<Question>& questions) {
  const auto start = std::chrono::steady_clock::now();
  std::vector<std::string> keys;
  std::vector<std::string> answers;
  std::vector<std::pair<std::size_t, fs::path>> open;
  for (const Question& question : questions) {
    keys.push_back(toolchain_.identity + digest_of(question.imports) + text_of(question, ""));
    const std::optional<std::string> known = recall(keys.back());
    answers.push_back(known.value_or(""));
    usage_.recalled += known ? 1U : 0U;
    if (known) continue;
    copy_sources();
    const std::string name = "CertCheck.Generated" + std::to_string(++modules_written_);
    open.emplace_back(answers.size() - 1, write_own(name, text_of(question, name)));
  }
  std::atomic<std::size_t> next = 0;
  const auto work = [&](Session& agda) {
    for (std::size_t i = next++; i < open.size(); i = next++) {
      const auto& [number, file] = open[i];
      const Session::Answer answer = load(agda, file);
      if (!answer.error.empty() || !answer.unsolved.empty()) {
        next = open.size();
        throw failure_in(sources_,
                         answer.error.empty() ? fmt::format("an argument on line {} is unsolved",
                                                            answer.unsolved.front())
                                              : answer.error,
                         file);
      }
      remember(keys[number], answers[number] = answer.records);
    }
  };
  if (open.empty()) return answers;
  std::future<void> helper;
  if (open.size() > 1) helper = std::async(std::launch::async, work, std::ref(session(1)));
  work(session());
  if (helper.valid()) helper.get();
  usage_.time += std::chrono::steady_clock::now() - start;
  return answers;
}

}  // namespace certcheck::agda
