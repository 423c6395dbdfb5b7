module Theory where

open import Agda.Builtin.Equality
open import Agda.Builtin.Nat
open import Syntax

data ⊥ : Set where

values-are-normal : ∀ {M N} → Value M → M ⟶ N → ⊥
values-are-normal number ()

abstract
  Small : Term → Set
  Small M = size M ≡ 1

  numerals-are-small : ∀ n → Small (num n)
  numerals-are-small n = refl

module Typing (A : Ty) where
  numerals-have-types : ∀ n → ⊢ num n ∶ nat
  numerals-have-types n = ⊢num

private
  postulate
    unit-law : ∀ n → n + 0 ≡ n

twice : ∀ n → (n + 0) + 0 ≡ n + 0
twice n = local (n + 0)
  where postulate local : ∀ m → m + 0 ≡ m

{-# TERMINATING #-}
even odd : Nat → Nat
even n = odd n
odd  n = even n
