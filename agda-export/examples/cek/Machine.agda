-- The CEK machine, with indices for bound variables and strings for those of an environment.
module Machine where

open import Agda.Builtin.Bool
open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import Agda.Builtin.String

infix 4 _⟶_ _∈_
infix 6 _↦_
infixr 5 _++_

data Term : Set where
  bvar : Nat → Term
  fvar : String → Term
  num  : Nat → Term
  lam  : Term → Term
  app  : Term → Term → Term

mutual
  data Value : Set where
    num     : Nat → Value
    closure : (body : Term) → Environment → Value

  data Binding : Set where
    _↦_ : String → Value → Binding

  data Environment : Set where
    env : List Binding → Environment

data Frame : Set where
  arg : Term → Environment → Frame
  fun : Value → Frame

data Stack : Set where
  stack : List Frame → Stack

data State : Set where
  start  : Term → State
  eval   : Term → Environment → Stack → State
  return : Value → Stack → State
  answer : Term → State

if_then_else_ : {A : Set} → Bool → A → A → A
if true then a else _ = a
if false then _ else b = b

_++_ : {A : Set} → List A → List A → List A
[] ++ ys = ys
(x ∷ xs) ++ ys = x ∷ xs ++ ys

-- Substitution for an index, and for a name.
openAt : Nat → Term → Term → Term
openAt k U (bvar i) = if i == k then U else bvar i
openAt k U (fvar x) = fvar x
openAt k U (num n) = num n
openAt k U (lam M) = lam (openAt (suc k) U M)
openAt k U (app M N) = app (openAt k U M) (openAt k U N)

replace : String → Term → Term → Term
replace y U (bvar i) = bvar i
replace y U (fvar x) = if primStringEquality x y then U else fvar x
replace y U (num n) = num n
replace y U (lam M) = lam (replace y U M)
replace y U (app M N) = app (replace y U M) (replace y U N)

mutual
  readBack : Value → Term
  readBack (num n) = num n
  readBack (closure M (env Bs)) = close (lam M) Bs

  close : Term → List Binding → Term
  close M [] = M
  close M (x ↦ W ∷ Bs) = close (replace x (readBack W) M) Bs

namesOfTerm : Term → List String
namesOfTerm (fvar x) = x ∷ []
namesOfTerm (lam M) = namesOfTerm M
namesOfTerm (app M N) = namesOfTerm M ++ namesOfTerm N
namesOfTerm _ = []

mutual
  namesOfValue : Value → List String
  namesOfValue (num _) = []
  namesOfValue (closure M (env Bs)) = namesOfTerm M ++ namesOfBindings Bs

  namesOfBindings : List Binding → List String
  namesOfBindings [] = []
  namesOfBindings (x ↦ W ∷ Bs) = x ∷ namesOfValue W ++ namesOfBindings Bs

namesOfFrames : List Frame → List String
namesOfFrames [] = []
namesOfFrames (arg M (env Bs) ∷ Fs) = namesOfTerm M ++ namesOfBindings Bs ++ namesOfFrames Fs
namesOfFrames (fun W ∷ Fs) = namesOfValue W ++ namesOfFrames Fs

isAmong : String → List String → Bool
isAmong x [] = false
isAmong x (y ∷ ys) = if primStringEquality x y then true else isAmong x ys

-- The first of y1, y2, … that is not taken. Each name that is taken rules out at most one.
fresh : List String → String
fresh taken = from 1 taken
  where
  name : Nat → String
  name n = primStringAppend "y" (primShowNat n)

  from : Nat → List String → String
  from n [] = name n
  from n (_ ∷ tries) = if isAmong (name n) taken then from (suc n) tries else name n

data _∈_ (B : Binding) : List Binding → Set where
  here  : ∀ {Bs} → B ∈ B ∷ Bs
  there : ∀ {C Bs} → B ∈ Bs → B ∈ C ∷ Bs

data _⟶_ : State → State → Set where
  load : ∀ {M} → start M ⟶ eval M (env []) (stack [])
  look-up : ∀ {x W Bs K} → x ↦ W ∈ Bs → eval (fvar x) (env Bs) K ⟶ return W K
  number : ∀ {n R K} → eval (num n) R K ⟶ return (num n) K
  close-over : ∀ {M R K} → eval (lam M) R K ⟶ return (closure M R) K
  push : ∀ {M N R Fs} → eval (app M N) R (stack Fs) ⟶ eval M R (stack (arg N R ∷ Fs))
  swap : ∀ {W N R Fs} → return W (stack (arg N R ∷ Fs)) ⟶ eval N R (stack (fun W ∷ Fs))
  call : ∀ {W M Bs Fs} →
    let frames = fun (closure M (env Bs)) ∷ Fs
        y = fresh (namesOfValue W ++ namesOfFrames frames)
    in return W (stack frames) ⟶ eval (openAt 0 (fvar y) M) (env (y ↦ W ∷ Bs)) (stack Fs)
  unload : ∀ {W} → return W (stack []) ⟶ answer (readBack W)

data Final : State → Set where
  done : ∀ {M} → Final (answer M)
