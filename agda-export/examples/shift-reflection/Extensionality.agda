-- The paper's first assumption, which is known to be consistent.
module Extensionality where

open import Agda.Builtin.Equality

postulate
  extensionality : {A B : Set} {f g : A → B} → (∀ x → f x ≡ g x) → f ≡ g
