#include "agda/project/outline.h"

#include <algorithm>
#include <optional>
#include <set>
#include <sstream>
#include <utility>

#include "agda/project/lexer.h"

namespace certcheck::agda {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, word) > 0;
}

bool opens_block(std::string_view word) {
  return is_one_of(word, {"where", "mutual", "private", "abstract", "instance", "macro",
                          "postulate", "primitive", "variable", "field", "let", "do"});
}

class Outliner {
 public:
  Outliner(const std::string& module, const Source& code)
      : module_(module), code_(code), blocks_{{0, module + "."}} {}

  Outline run() {
    const std::vector<Word> words = words_of(code_.text());
    for (std::size_t i = 0; i < words.size(); ++i) {
      const Word& word = words[i];
      if (word.text.starts_with("{-#")) {
        pragma(word, i + 1 < words.size() ? words[i + 1].text : "");
        continue;
      }
      place(word);
      if (word.text == "import" && i + 1 < words.size())
        outline_.imports.push_back({std::string(words[i + 1].text), {}, at(word)});
      if (word.text == "?" || word.text.starts_with("{!"))
        outline_.holes.push_back({"hole", {blocks_.back().prefix + current_}, at(word)});
      if (word.text.ends_with("declarePostulate"))
        declare(word, Declaration::Sort::postulate, false, "");
      if (word.text != ";") statement_.push_back(word);
      if (word.text == ";" || opens_block(word.text)) end_statement();
    }
    end_statement();
    return std::move(outline_);
  }

 private:
  struct Block {
    std::size_t column;
    std::string prefix;
    bool nameable = true;
    bool postulates = false;
    bool declares = true;  // constructors, fields and variables are not listed
  };

  [[nodiscard]] Location at(const Word& word) const { return code_.locate(word.offset); }

  // Agda's layout rule.
  void place(const Word& word) {
    if (opened_) {
      opened_->column = word.column;
      if (word.column > blocks_.back().column) blocks_.push_back(*opened_);
      opened_.reset();
    }
    if (!word.starts_line) return;
    if (blocks_.size() == 1 && blocks_[0].column == 0) blocks_[0].column = word.column;
    if (word.column <= blocks_.back().column) end_statement();
    while (blocks_.size() > 1 && word.column < blocks_.back().column) blocks_.pop_back();
  }

  void end_statement() {
    if (statement_.empty()) return;
    const std::string_view first = statement_.front().text;
    const bool is_type = is_one_of(first, {"data", "record"}) && statement_.size() > 1;
    if (is_type) {
      declare(statement_[1], Declaration::Sort::datatype, blocks_.back().nameable, "");
    } else if (!opens_block(first)) {
      signature();
    }
    outline_.statements.push_back(text_from(0));
    if (opens_block(statement_.back().text)) opened_ = block_after(statement_.back().text, is_type);
    statement_.clear();
  }

  [[nodiscard]] std::string text_from(std::size_t first) const {
    std::string text;
    for (std::size_t i = first; i < statement_.size(); ++i)
      text += (i == first ? "" : " ") + std::string(statement_[i].text);
    return text;
  }

  // `f g : A`. In a postulate block, anything else counts too, so nothing there is missed.
  void signature() {
    const Block& block = blocks_.back();
    const auto end = std::ranges::find_if(statement_, [](const Word& word) {
      return is_one_of(word.text, {":", "=", "(", "{", "|", "with", "module", "open", "import",
                                   "pattern", "syntax", "λ", "rewrite"});
    });
    const bool typed = end != statement_.end() && end->text == ":" && end != statement_.begin();
    const auto names = static_cast<std::size_t>(typed ? end - statement_.begin() : 1);
    if (!block.postulates && !(typed && block.declares)) return;
    for (std::size_t i = 0; i < names; ++i) {
      const bool plain = typed && statement_[i].text != "_" &&
                         statement_[i].text.find_first_of(".@") == std::string_view::npos;
      declare(statement_[i],
              block.postulates ? Declaration::Sort::postulate : Declaration::Sort::definition,
              block.nameable && plain, text_from(typed ? names + 1 : 0));
    }
    if (!block.postulates) current_ = statement_[0].text;
  }

  void declare(const Word& name, Declaration::Sort sort, bool nameable, const std::string& text) {
    const std::string qualified = blocks_.back().prefix + std::string(name.text);
    if (sort == Declaration::Sort::datatype && !datatypes_.insert(qualified).second)
      return;  // declared, then defined
    outline_.declarations.push_back({qualified, sort, nameable, at(name), text});
  }

  Block block_after(std::string_view keyword, bool is_type) {
    Block block = blocks_.back();
    const bool is_module = statement_.size() > 1 && statement_[0].text == "module";
    if (is_module && keyword == "where") {
      const std::string_view name = statement_[1].text;
      const bool top = !std::exchange(seen_module_, true) && name == module_;
      if (!top && name != "_") block.prefix += std::string(name) + ".";
    } else if (is_one_of(keyword, {"where", "let", "do"})) {
      block.prefix += (is_type ? std::string(statement_[1].text) : current_) + ".";
      block.nameable = false;
      block.declares = false;
    }
    if (is_one_of(keyword, {"private", "macro"})) block.nameable = false;
    if (is_one_of(keyword, {"variable", "field"})) block.declares = false;
    block.postulates =
        is_one_of(keyword, {"postulate", "primitive"}) ||
        (block.postulates && is_one_of(keyword, {"private", "instance", "abstract"}));
    return block;
  }

  void pragma(const Word& word, std::string_view next) {
    std::istringstream parts{std::string(
        word.text.substr(3, word.text.size() - std::min<std::size_t>(6, word.text.size())))};
    Occurrence found{"", {}, at(word)};
    parts >> found.what;
    for (std::string part; parts >> part;) found.about.push_back(part);
    if (found.what == "OPTIONS") {
      for (const std::string& option : found.about)
        outline_.options.push_back({option, {module_}, found.location});
      return;
    }
    if (found.about.empty()) found.about.emplace_back(next);
    outline_.pragmas.push_back(found);
  }

  const std::string& module_;
  const Source& code_;
  std::vector<Block> blocks_;
  std::optional<Block> opened_;  // it starts at the next word
  std::vector<Word> statement_;
  std::string current_;  // the latest definition with a signature
  bool seen_module_ = false;
  std::set<std::string> datatypes_;
  Outline outline_;
};

}  // namespace

Outline outline_of(const std::string& module, const Source& code) {
  return Outliner(module, code).run();
}

}  // namespace certcheck::agda
