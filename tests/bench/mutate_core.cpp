// mutate_core FILE...: rewrites each file so that it has all its mutants, each behind a switch of
// mutant.h, and lists them. It goes by the text, which clang-format has made regular.
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <regex>
#include <sstream>

namespace certcheck::bench {
namespace {

// The same text, with `_` for what is inside strings and characters, and without comments.
std::string masked(const std::string& text) {
  static const std::regex kOpaque(R"(//.*|#.*|"(\\.|[^"\\])*"|\B'(\\.|[^'\\])*'|U'[^']*')");
  std::string code = text;
  for (std::sregex_iterator match(text.begin(), text.end(), kOpaque), end; match != end; ++match) {
    const char first = match->str()[0];
    std::fill_n(code.begin() + match->position(), match->length(),
                first == '/' || first == '#' ? ' ' : '_');
  }
  return code;
}

class Mutator {
 public:
  Mutator(std::filesystem::path path, int& count) : path_(std::move(path)), count_(count) {
    std::ostringstream bytes;
    bytes << std::ifstream(path_).rdbuf();
    text_ = bytes.str();
    code_ = masked(text_);
  }

  void run() {
    each(R"(\bif \()", [&](std::size_t, std::size_t begin) { condition(begin); });
    each(R"(\s(&&|\|\|)\s)", [&](std::size_t begin, std::size_t end) { operands(begin, end); });
    each(R"(\breturn (?=true;|false;))",
         [&](std::size_t, std::size_t begin) { negate_result(begin); });
    each(" [=!]= ", [&](std::size_t begin, std::size_t end) {
      const std::size_t left = start_of(begin, "&|?:;,=");
      if (code_.substr(left - 7, 7) == "return " && code_[end_of(end, "&|?:;,")] == ';')
        negate_result(left);
    });
    each(R"((\n +|\) )(?=(\w+\.)?(require(_\w+)?|allow_only)\())",
         [&](std::size_t, std::size_t begin) {
           if (code_[code_.find_last_not_of(" \n", begin - 1)] == ',') return;  // an argument
           wrap("dropped", begin, end_of(begin, ";"), "(@ ? void() : void(", "))");
         });
    each(R"( [-+] 1\b(?![.']))",
         [&](std::size_t, std::size_t end) { wrap("off by one", end - 1, end, "(", " - @)"); });
    each(R"(\bfor \([\w:]+ \w+ = [01](?=;))",
         [&](std::size_t, std::size_t end) { wrap("off by one", end - 1, end, "(", " + @)"); });
    for (auto edit = edits_.rbegin(); edit != edits_.rend(); ++edit)
      text_.insert(edit->first.first, edit->second);
    std::ofstream(path_) << text_;
  }

 private:
  void each(const char* pattern, const auto& mutate) {
    const std::regex compiled(pattern);
    for (std::sregex_iterator match(code_.begin(), code_.end(), compiled), end; match != end;
         ++match) {
      const auto begin = static_cast<std::size_t>(match->position());
      const std::string line = line_at(begin);
      if (line.find("constexpr") == std::string::npos && line.find("assert(") == std::string::npos)
        mutate(begin, begin + static_cast<std::size_t>(match->length()));
    }
  }

  [[nodiscard]] std::string line_at(std::size_t at) const {
    const std::size_t begin = text_.find_first_not_of(' ', text_.rfind('\n', at) + 1);
    return text_.substr(begin, text_.find('\n', begin) - begin);
  }

  [[nodiscard]] bool is_one_of(std::size_t at, std::string_view stops) const {
    if (stops.find(code_[at]) == std::string_view::npos) return false;
    if (code_[at] == '&' || code_[at] == '|')
      return code_[at + 1] == code_[at] || code_[at - 1] == code_[at];
    return (code_[at] != ':' && code_[at] != '=') ||
           (code_[at - 1] == ' ' && std::isspace(code_[at + 1]) != 0);
  }

  // The first stop or closing bracket outside the brackets that open on the way; and backwards.
  [[nodiscard]] std::size_t end_of(std::size_t at, std::string_view stops) const {
    for (int depth = 0;; ++at) {
      depth += is_one_of(at, "([{") ? 1 : is_one_of(at, ")]}") ? -1 : 0;
      if (depth < 0 || (depth == 0 && is_one_of(at, stops))) return at;
    }
  }
  [[nodiscard]] std::size_t start_of(std::size_t at, std::string_view stops) const {
    for (int depth = 0;; --at) {
      depth += is_one_of(at, ")]}") ? 1 : is_one_of(at, "([{") ? -1 : 0;
      if (depth < 0 ||
          (depth == 0 && (is_one_of(at, stops) || code_.substr(at - 6, 7) == "return ")))
        return at + 1;
    }
  }

  void negate_result(std::size_t begin) {
    wrap("negated", begin, end_of(begin, ";"), "(@ != (", "))");
  }

  void condition(std::size_t begin) {
    std::size_t end = end_of(begin, ";");
    if (code_[end] == ';') end = end_of(begin = end + 1, ";");
    if (end_of(begin, "=") < end) return;  // a declaration
    wrap("negated", begin, end, "(@ != bool((", ")))");
    const std::string body = code_.substr(end, code_.find(';', end) - end);
    if (std::regex_search(body, std::regex(R"(throw|fail|reject|return false)")))
      wrap("dropped", begin, end, "(!@ && (", "))");
  }

  void operands(std::size_t begin, std::size_t end) {
    const char* before = code_[begin + 1] == '&' ? "(@ || (" : "(!@ && (";
    const std::size_t left = start_of(begin, "&|?:;,=");
    if (!is_one_of(left - 1, "&|")) wrap("dropped", left, begin, before, "))");
    wrap("dropped", end, end_of(end, "&|?:;,"), before, "))");
  }

  // `@` stands for the switch. A wider wrapping goes outside a narrower one.
  void wrap(const std::string& kind, std::size_t begin, std::size_t end, const std::string& before,
            const std::string& after) {
    const std::string is_on = "certcheck::bench::is_on(" + std::to_string(++count_) + ")";
    const auto width = static_cast<std::ptrdiff_t>(end - begin) * 10'000 + count_;
    edits_[{begin, PTRDIFF_MAX - width}] = std::regex_replace(before, std::regex("@"), is_on);
    edits_[{end, width}] = std::regex_replace(after, std::regex("@"), is_on);
    const std::size_t from = kind == "off by one" ? start_of(begin, "&|?:;,=") : begin;
    const std::string shown =
        std::regex_replace(" " + text_.substr(from, end - from) + " ", std::regex(R"(\s+)"), " ");
    std::cout << count_ << '\t'
              << std::count(text_.begin(), text_.begin() + static_cast<std::ptrdiff_t>(begin),
                            '\n') +
                     1
              << '\t' << path_.filename().string() << ", " << kind << ":"
              << shown.substr(0, shown.size() - 1) << '\n';
  }

  std::filesystem::path path_;
  int& count_;
  std::string text_;
  std::string code_;
  std::map<std::pair<std::size_t, std::ptrdiff_t>, std::string>
      edits_;  // by place, and order there
};

}  // namespace
}  // namespace certcheck::bench

int main(int argc, char** argv) {
  int count = 0;
  for (int i = 1; i < argc; ++i) certcheck::bench::Mutator(argv[i], count).run();
}
