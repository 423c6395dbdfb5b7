{-# OPTIONS --safe --without-K #-}

-- What the proofs of `certcheck audit` are written with.
module CertCheck.Refute where

open import Agda.Builtin.Equality public

data ⊥ : Set where

absurd : ∀ {a} {A : Set a} → ⊥ → A
absurd ()

at : ∀ {a b} {A : Set a} {B : A → Set b} {f g : (x : A) → B x} → f ≡ g → ∀ x → f x ≡ g x
at refl _ = refl
