// The benchmark's inputs. The tests use small ones of the same shapes.
#pragma once

#include <bit>
#include <cstddef>
#include <string>
#include <vector>

namespace certcheck::bench {

// A term that returns to itself in two steps, beta.v and then beta.let.
inline std::string spinner(bool half_way) {
  const std::string w = "(lam x (let y x (app y y)))";
  return half_way ? "(let y " + w + " (app y y))" : "(app " + w + " " + w + ")";
}

inline std::string trace(const std::string& from, const std::string& steps, const std::string& to) {
  return "certcheck: 1\nclaims:\n  - name: long\n    kind: trace\n    calculus: shift-ds\n    "
         "from: " +
         from + "\n    steps:\n" + steps + "    to: " + to + "\n";
}

inline std::string step(bool half_way, const std::string& at, const std::string& to = "") {
  return std::string("      - {rule: ") + (half_way ? "beta.let" : "beta.v") + ", at: [" + at +
         "]" + (to.empty() ? "" : ", to: " + to) + "}\n";
}

// The term has about 40 nodes.
inline std::string small_term_trace(std::size_t steps, bool with_results) {
  const auto term = [](bool half_way) {
    return "(lam f (app (reset (app (app f 1) (lam z (app z (app f z))))) (let u (reset " +
           spinner(half_way) + ") (app (app u f) (lam z (app (app z u) (app f 2)))))))";
  };
  std::string text;
  for (std::size_t i = 0; i < steps; ++i)
    text += step(i % 2 == 1, "0, 1, 0, 0", with_results ? term(i % 2 == 0) : "");
  return trace(term(false), text, term(steps % 2 == 1));
}

inline std::string tree(const std::vector<std::string>& leaves, std::size_t begin,
                        std::size_t end) {
  if (end - begin == 1) return leaves[begin];
  const std::size_t middle = (begin + end) / 2;
  return "(app " + tree(leaves, begin, middle) + " " + tree(leaves, middle, end) + ")";
}

inline std::string large_term_trace(std::size_t steps, std::size_t leaves) {
  std::vector<std::string> numerals;
  numerals.reserve(leaves);
  for (std::size_t i = 0; i < leaves; ++i) numerals.push_back(std::to_string(i));
  const std::string large = tree(numerals, 0, leaves);
  std::string text;
  for (std::size_t i = 0; i < steps; ++i) text += step(i % 2 == 1, "0");
  return trace("(app " + spinner(false) + " " + large + ")", text,
               "(app " + spinner(steps % 2 == 1) + " " + large + ")");
}

// Thirty-two spinners count in Gray code, so no term comes twice.
inline std::string unrepeating_trace(std::size_t steps) {
  constexpr std::size_t kDepth = 5;
  std::vector<std::string> spinners(std::size_t{1} << kDepth, spinner(false));
  const std::string from = tree(spinners, 0, spinners.size());
  std::string text;
  for (std::size_t i = 1; i <= steps; ++i) {
    const auto turned = static_cast<std::size_t>(std::countr_zero(i));
    std::string at;
    for (std::size_t bit = kDepth; bit > 0; --bit)
      at += std::to_string(turned >> (bit - 1) & 1U) + (bit > 1 ? ", " : "");
    const bool half_way = spinners[turned] != spinner(false);
    text += step(half_way, at);
    spinners[turned] = spinner(!half_way);
  }
  return trace(from, text, tree(spinners, 0, spinners.size()));
}

// A kernel term with this many independent redexes. Its graph is a cube.
inline std::string cube_term(std::size_t redexes) {
  std::string opening;
  std::string closing;
  for (std::size_t i = 0; i < redexes; ++i) {
    opening += "(call (let r ";
    closing += ") f (lam x (reset hole-k (ret hole-id " + std::to_string(i) + "))))";
  }
  return opening + "(ret hole-k 0)" + closing;
}

}  // namespace certcheck::bench
