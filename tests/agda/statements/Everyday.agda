-- Statements about lists, sorting, search trees and numbers. The false ones say so in their names.
module Everyday where

open import Data.Bool using (Bool; true; false; if_then_else_)
open import Data.Empty using (⊥)
open import Data.List using (List; []; _∷_; _++_; length; map; reverse; foldr)
open import Data.List.Relation.Unary.All using (All)
open import Data.Nat using (ℕ; zero; suc; _+_; _*_; _∸_; _≤_; _<_; _≤ᵇ_; _<ᵇ_)
open import Data.Product using (∃; _×_; _,_)
open import Data.Sum using (_⊎_)
open import Relation.Binary.PropositionalEquality using (_≡_; _≢_)
open import Relation.Nullary using (¬_)

data Sorted : List ℕ → Set where
  none : Sorted []
  one  : ∀ {x} → Sorted (x ∷ [])
  more : ∀ {x y ys} → x ≤ y → Sorted (y ∷ ys) → Sorted (x ∷ y ∷ ys)

insert hasty : ℕ → List ℕ → List ℕ
insert x []       = x ∷ []
insert x (y ∷ ys) = if x ≤ᵇ y then x ∷ y ∷ ys else y ∷ insert x ys
hasty x []       = x ∷ []
hasty x (y ∷ ys) = if x ≤ᵇ y then x ∷ y ∷ ys else y ∷ x ∷ ys

data Tree : Set where
  leaf : Tree
  node : Tree → ℕ → Tree → Tree

-- A search tree whose keys are at least `low` and less than `high`.
data Between : ℕ → Tree → ℕ → Set where
  leaf : ∀ {low high} → Between low leaf high
  node : ∀ {low high l k r} → low ≤ k → k < high → Between low l k → Between (suc k) r high →
         Between low (node l k r) high

add twice : ℕ → Tree → Tree
add x leaf         = node leaf x leaf
add x (node l k r) = if x <ᵇ k then node (add x l) k r else if k <ᵇ x then node l k (add x r) else node l k r
twice x leaf         = node leaf x leaf
twice x (node l k r) = if x <ᵇ k then node (twice x l) k r else node l k (twice x r)

postulate
  reverse-append       : {A : Set} (xs ys : List A) → reverse (xs ++ ys) ≡ reverse ys ++ reverse xs
  false-reverse-append : {A : Set} (xs ys : List A) → reverse (xs ++ ys) ≡ reverse xs ++ reverse ys
  map-fuses            : {A B C : Set} (f : B → C) (g : A → B) (xs : List A) → map f (map g xs) ≡ map (λ x → f (g x)) xs
  false-map-commutes   : (f g : ℕ → ℕ) (xs : List ℕ) → map f (map g xs) ≡ map g (map f xs)
  sort-sorts           : ∀ xs → Sorted (foldr insert [] xs)
  false-hasty-sorts    : ∀ x {xs} → Sorted xs → Sorted (hasty x xs)
  add-keeps-order      : ∀ {low high t} x → low ≤ x → x < high → Between low t high → Between low (add x t) high
  false-twice          : ∀ {low high t} x → low ≤ x → x < high → Between low t high → Between low (twice x t) high
  total                : ∀ m n → m ≤ n ⊎ n ≤ m
  false-monus          : ∀ m n → (m ∸ n) + n ≡ m
  false-strict         : ∀ m n → m < n ⊎ n < m
  false-both           : ∀ m n → m ≢ n → m ≤ m + n × m * n ≤ m + n
  false-predecessor    : ∀ n → ∃ λ m → suc m ≡ n
  false-never-small    : ∀ xs → ¬ All (_< 3) (0 ∷ xs)
  false-anything       : (A : Set) → A
  unmet                : ∀ n → n < 0 → n ≡ 1

  Key    : Set
  hash   : Key → ℕ
  spread : ∀ k → hash k < 10

false-unfinished : ∀ (xs : List ℕ) → length (reverse xs) ≡ suc (length xs)
false-unfinished xs = {!!}
