module WellFormed.Logic where

open import Agda.Builtin.Sigma public
open import Agda.Builtin.Unit public

infixr 2 _×_

_×_ : Set → Set → Set
A × B = Σ A λ _ → B
