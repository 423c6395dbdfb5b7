(* tests/agda/statements/Simple.agda for QuickChick, with its generator derived from the typing
   relation. Each mistake has its number in mistakes.txt, and 0 is none. *)
From QuickChick Require Import QuickChick.
Require Import Arith List. Import ListNotations.

Inductive type := TBool | TFun (a b : type).
Inductive term := Var (i : nat) | Lit (b : bool) | Lam (a : type) (m : term) | App (m n : term).
Derive (Arbitrary, Show) for type.
Derive (Arbitrary, Show) for term.
#[export] Instance type_dec (a b : type) : Dec (a = b). Proof. dec_eq. Defined.

Inductive has : list type -> nat -> type -> Prop :=
| Here : forall g a, has (a :: g) 0 a
| There : forall g a b i, has g i a -> has (b :: g) (S i) a.

Inductive typed : list type -> term -> type -> Prop :=
| TVar : forall g i a, has g i a -> typed g (Var i) a
| TLit : forall g b, typed g (Lit b) TBool
| TLam : forall g m a b, typed (a :: g) m b -> typed g (Lam a m) (TFun a b)
| TApp : forall g m n a b, typed g n a -> typed g m (TFun a b) -> typed g (App m n) b.
Derive ArbitrarySizedSuchThat for (fun i => has g i a).
Derive ArbitrarySizedSuchThat for (fun m => typed g m a).

Fixpoint type_of (g : list type) (m : term) : option type :=
  match m with
  | Var i => nth_error g i
  | Lit _ => Some TBool
  | Lam a m => option_map (TFun a) (type_of (a :: g) m)
  | App m n => match type_of g m, type_of g n with
               | Some (TFun a b), Some c => if (a = c)? then Some b else None
               | _, _ => None
               end
  end.

Section Mistake.
  Variable k : nat.

  Fixpoint move (f : nat -> nat) (c : nat) (m : term) : term :=
    match m with
    | Var i => Var (match k with 1 => i | 2 => f i | _ => if i <? (if k =? 3 then S c else c) then i else f i end)
    | Lit b => Lit b
    | Lam a m => Lam a (move f (if k =? 4 then c else S c) m)
    | App m n => App (move f c m) (move f c n)
    end.

  Fixpoint put (j : nat) (s m : term) : term :=
    match m with
    | Var i => match k with 5 => s | 6 => Var i | _ => if i =? j then s else Var i end
    | Lit b => Lit b
    | Lam a m => Lam a (put (if k =? 8 then j else S j) (if k =? 7 then s else move S 0 s) m)
    | App m n => App (put j s m) (put j s n)
    end.

  Definition top (m s : term) : term :=
    match k with 9 => put 0 s m | 10 => put 0 (move S 0 s) m | _ => move pred 0 (put 0 (move S 0 s) m) end.

  Fixpoint steps (m : term) : list term :=
    match m with
    | Lam a m => map (Lam a) (steps m)
    | App m n => (match m with Lam _ b => [top b n] | _ => [] end)
                 ++ map (fun m' => App m' n) (steps m) ++ map (App m) (steps n)
    | _ => []
    end.

  Definition preservation : Checker :=
    forAll (arbitrarySized 2) (fun a : type =>
    forAllMaybe (@arbitrarySizeST _ (fun m => typed [] m a) _ 4) (fun m =>
      forallb (fun n => match type_of [] n with Some b => (a = b)? | None => false end) (steps m))).
End Mistake.

Extract Constant defNumTests => "200000".
QuickChick (preservation 1). QuickChick (preservation 2). QuickChick (preservation 3).
QuickChick (preservation 4). QuickChick (preservation 5). QuickChick (preservation 6).
QuickChick (preservation 7). QuickChick (preservation 8). QuickChick (preservation 9).
QuickChick (preservation 10).
