-- The one-pass translation (figures 5 and 6) and theorem 1.
module OnePass where

open import Lambda

cpsType : Ty → Ty
cpsType nat       = nat
cpsType (τ₁ ⇒ τ₂) = cpsType τ₁ ⇒ (cpsType τ₂ ⇒ nat) ⇒ nat

-- A source variable of type τ is a target variable of type τ*.
Source : (Ty → Set) → Ty → Set
Source var τ = var (cpsType τ)

Static : (Ty → Set) → Ty → Set
Static var τ = Value var (cpsType τ) → Term var nat

value   : Value (Source var) τ → Value var (cpsType τ)
static  : Term (Source var) τ → Static var τ → Term var nat
dynamic : Term (Source var) τ → Value var (cpsType τ ⇒ nat) → Term var nat
value (Var x)     = Var x
value (Num n)     = Num n
value (Fun _ _ M) = Fun _ _ λ x → ƛ λ k → dynamic (M x) (Var k)
static (Val V) κ = κ (value V)
static (M ∙ N) κ = static M λ m → static N λ n → Val m ∙ Val n ∙ ƛ λ a → κ (Var a)
dynamic (Val V) k = Val k ∙ Val (value V)
dynamic (M ∙ N) k = static M λ m → static N λ n → Val m ∙ Val n ∙ Val k

-- κ does not inspect its argument.
Schematic : (var : Ty → Set) (τ : Ty) → Static var τ → Set
Schematic var τ κ = ∀ V → Subst (λ y → κ (Var y)) V (κ V)

-- Substituting V takes the continuation κ to κ′.
Carries : (var : Ty → Set) (τ : Ty) → (var τ₁ → Static var τ) → Value var τ₁ → Static var τ → Set
Carries var τ κ V κ′ = ∀ {W W′} → SubstV W V W′ → Subst (λ y → κ y (W y)) V (κ′ W′)

-- Lemma 1.
value-subst : ∀ {W : Source var τ₁ → Value (Source var) τ} {V W′} →
  SubstV {Source var} {τ₁} W V W′ → SubstV {var} (λ y → value (W y)) (value V) (value W′)
static-subst : ∀ {M : Source var τ₁ → Term (Source var) τ} {V M′} κ {κ′} →
  Subst {Source var} {τ₁} M V M′ → Carries var τ κ (value V) κ′ →
  Subst (λ y → static (M y) (κ y)) (value V) (static M′ κ′)
dynamic-subst : ∀ {M : Source var τ₁ → Term (Source var) τ} {V M′ k} →
  Subst {Source var} {τ₁} M V M′ → Subst {var} (λ y → dynamic (M y) (Var k)) (value V) (dynamic M′ (Var k))
value-subst same     = same
value-subst other    = other
value-subst sNum     = sNum
value-subst (sFun s) = sFun λ x → sVal (sFun λ k → dynamic-subst (s x))
static-subst κ (sVal w) carries = carries (value-subst w)
static-subst κ (sApp {N = N} m n) carries =
  static-subst (λ y f → static (N y) λ x → Val f ∙ Val x ∙ ƛ λ a → κ y (Var a)) m λ {F} f →
  static-subst (λ y x → Val (F y) ∙ Val x ∙ ƛ λ a → κ y (Var a)) n λ x →
  sApp (sApp (sVal f) (sVal x)) (sVal (sFun λ a → carries other))
dynamic-subst (sVal w) = sApp (sVal other) (sVal (value-subst w))
dynamic-subst {k = k} (sApp {N = N} m n) =
  static-subst (λ y f → static (N y) λ x → Val f ∙ Val x ∙ ` k) m λ {F} f →
  static-subst (λ y x → Val (F y) ∙ Val x ∙ ` k) n λ x →
  sApp (sApp (sVal f) (sVal x)) (sVal other)

-- Lemma 2: here the variable occurs in the continuation alone.
static-carries : ∀ (M : Term (Source var) τ) (κ : var τ₁ → Static var τ) {V κ′} →
  Carries var τ κ V κ′ → Subst (λ y → static M (κ y)) V (static M κ′)
static-carries (Val W) κ carries = carries (unusedV (value W))
static-carries (M ∙ N) κ carries =
  static-carries M (λ y f → static N λ x → Val f ∙ Val x ∙ ƛ λ a → κ y (Var a)) λ {F} f →
  static-carries N (λ y x → Val (F y) ∙ Val x ∙ ƛ λ a → κ y (Var a)) λ x →
  sApp (sApp (sVal f) (sVal x)) (sVal (sFun λ a → carries other))

dynamic-carries : (M : Term (Source var) τ) {K : Value var (cpsType τ ⇒ nat)} →
  Subst (λ k → dynamic M (Var k)) K (dynamic M K)
dynamic-carries (Val W) = sApp (sVal same) (unused _)
dynamic-carries (M ∙ N) =
  static-carries M (λ k f → static N λ x → Val f ∙ Val x ∙ ` k) λ {F} f →
  static-carries N (λ k x → Val (F k) ∙ Val x ∙ ` k) λ x →
  sApp (sApp (sVal f) (sVal x)) (sVal same)

-- Lemma 3.
dynamic⟶static : (M : Term (Source var) τ) (κ : Static var τ) → Schematic var τ κ →
  dynamic M (Fun _ _ λ a → κ (Var a)) ⟶* static M κ
dynamic⟶static (Val V) κ schematic = beta (schematic (value V)) ∷ []
dynamic⟶static (M ∙ N) κ schematic = []

theorem-1 : {M M′ : Term (Source var) τ} (κ : Static var τ) → M ⟶ M′ → Schematic var τ κ →
  static M κ ⟶* static M′ κ
theorem-1 {M′ = M′} κ (beta s) schematic =
  frame (□∙ _) (beta (sVal (sFun λ k → dynamic-subst s))) ∷
  beta (dynamic-carries M′) ∷
  dynamic⟶static M′ κ schematic
theorem-1 κ (frame (□∙ N) r) schematic = theorem-1 _ r λ V →
  static-carries N (λ y x → ` y ∙ Val x ∙ ƛ λ a → κ (Var a)) λ x →
  sApp (sApp (sVal same) (sVal x)) (unused _)
theorem-1 κ (frame (V ∙□) r) schematic = theorem-1 _ r λ W →
  sApp (sApp (unused _) (sVal same)) (unused _)
