-- One of each thing that a lock file encodes. The locks beside it pin that encoding.
module Facts where

open import Agda.Builtin.Bool
open import Agda.Builtin.Char
open import Agda.Builtin.Equality
open import Agda.Builtin.Float
open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import Agda.Builtin.String
open import Agda.Primitive

data Void : Set where

record Pair {a} (A B : Set a) : Set a where
  constructor pair
  field
    first  : A
    second : B

data Token : Set where
  word   : String → Token
  letter : Char → Token
  real   : Float → Token
  number : Nat → Token

literals : List Token
literals = word "a \"b\" \\ λ\n" ∷ letter '"' ∷ real 1.5 ∷ number 123456789012345678901234567890 ∷ []

at : Nat → (Nat → Bool) → Bool
at n test = test n

copatterns : Nat → Pair Nat Bool
Pair.first (copatterns n) = n
Pair.second (copatterns n) = at n λ { zero → true ; (suc _) → false }

absurd : Void → Nat
absurd ()

halve : Nat → Nat
halve n with n < 2
... | true  = 0
... | false = helper n
  where
  helper : Nat → Nat
  helper m = div-helper 0 1 m 1

abstract
  {- Its body is not reflected. -}
  sealed : Nat → Nat
  sealed n = n + 1  -- and nor is this

binders : ∀ {a} {A : Set a} {{_ : A}} .(unused : Nat) (x : A) → x ≡ x
binders _ _ = refl

everything : Pair (literals ≡ literals) (∀ n v → sealed (halve n) + absurd v ≡ Pair.first (copatterns n))
everything = pair refl λ _ ()

private
  postulate
    unused : ∀ n → halve (n + n) ≡ n
    used   : ∀ n → n + 0 ≡ n

user : ∀ n → n + 0 ≡ n
user = used

postulate
  Atom : Set
