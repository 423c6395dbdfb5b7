#include "agda/driver/session.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;

// Agda's own heap limit of 3.5 GB makes it collect garbage slowly long before it gets there.
constexpr const char* kHeapOptions = "GHCRTS=-A128m -M32g";
constexpr std::string_view kChecking = "Checking ";

Command command_for(const Toolchain& toolchain, const fs::path& folder,
                    const std::vector<fs::path>& libraries, const Limits& limits) {
  Command command{{toolchain.program, "--interaction-json", "--library-file=/dev/null",
                   "--no-default-libraries", "-v", "certcheck:1", "-i", folder},
                  folder,
                  {"LC_ALL=C.UTF-8", kHeapOptions},
                  std::chrono::seconds(limits.agda_seconds)};
  for (const fs::path& library : libraries)
    command.words.insert(command.words.end(), {"-i", library});
  return command;
}

// As Haskell reads a string.
std::string literal(const fs::path& path) {
  std::string text = "\"";
  for (const char c : path.string()) {
    if (c == '"' || c == '\\') text += '\\';
    text += c == '\n' ? "\\n" : std::string(1, c);
  }
  return text + "\"";
}

std::string message_in(const Json& item) {
  return item.is_string() ? item.get<std::string>() : item.value("message", "");
}

void read_display(const Json& info, Session::Answer& answer) {
  if (info.value("kind", "") == "Error") answer.error += message_in(info.at("error")) + "\n";
  for (const Json& error : info.value("errors", Json::array()))
    answer.error += message_in(error) + "\n";
  for (const char* sort : {"visibleGoals", "invisibleGoals"}) {
    for (const Json& goal : info.value(sort, Json::array())) {
      answer.unsolved.push_back(
          goal.value(Json::json_pointer("/constraintObj/range/0/start/line"), std::size_t{0}));
    }
  }
}

}  // namespace

Session::Session(const Toolchain& toolchain, const fs::path& folder,
                 const std::vector<fs::path>& libraries, const Limits& limits)
    : limits_(limits), conversation_(command_for(toolchain, folder, libraries, limits), "JSON> ") {}

std::string Session::ask(const fs::path& file, const std::string& command,
                         const std::function<void(std::string_view)>& on_line) {
  const std::optional<Finished> ended =
      conversation_.ask(fmt::format("IOTCM {} {}", literal(file), command), on_line);
  if (ended && ended->timed_out) throw LimitReached("agda-seconds", limits_.agda_seconds);
  return ended ? "Agda stopped: " + ended->output + ended->errors : "";
}

Session::Answer Session::load(const fs::path& file,
                              const std::function<void(const std::string&)>& on_module) {
  Answer answer;
  bool concluded = false;
  std::string other;
  const auto read = [&](std::string_view line) {
    const Json response = Json::parse(line, nullptr, false);
    const std::string kind = response.is_object() ? response.value("kind", "") : "";
    if (kind.empty()) other += std::string(line) + "\n";
    if (kind == "DisplayInfo") read_display(response.at("info"), answer);
    concluded = concluded || kind == "DisplayInfo";
    if (kind != "RunningInfo") return;
    const std::string message = response.value("message", "");
    const std::size_t start = message.find_first_not_of(' ');
    if (message.starts_with("@certcheck")) answer.records += message + "\n";
    if (start == std::string::npos || message.compare(start, kChecking.size(), kChecking) != 0)
      return;
    const std::size_t name = start + kChecking.size();
    on_module(answer.loaded.emplace_back(message.substr(name, message.find(' ', name) - name)));
  };
  const std::string ended = ask(file, "None Direct (Cmd_load " + literal(file) + " [])", read);
  if (!ended.empty() || !concluded)
    answer.error += other + (ended.empty() ? "Agda gave no answer" : ended);
  return answer;
}

std::vector<std::pair<std::size_t, std::size_t>> Session::prose_in(const fs::path& file) {
  std::vector<std::pair<std::size_t, std::size_t>> ranges;
  std::string trouble;
  const auto read = [&](std::string_view line) {
    const Json response = Json::parse(line, nullptr, false);
    if (!response.is_object()) return;
    for (const Json& token : response.value(Json::json_pointer("/info/payload"), Json::array())) {
      const Json& atoms = token.at("atoms");
      if (std::ranges::count(atoms, "background") + std::ranges::count(atoms, "markup") > 0)
        ranges.emplace_back(token.at("range").at(0).get<std::size_t>() - 1,
                            token.at("range").at(1).get<std::size_t>() - 1);
    }
    trouble += response.value(Json::json_pointer("/info/error/message"), "");
  };
  trouble +=
      ask(file, "NonInteractive Direct (Cmd_tokenHighlighting " + literal(file) + " Keep)", read);
  if (!trouble.empty()) throw std::runtime_error(trouble);
  return ranges;
}

}  // namespace certcheck::agda
