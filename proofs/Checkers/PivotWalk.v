(** The walk of lemma pivot-split, with no division, in any arithmetic. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Minors Concrete.
From Certify.Proofs Require Import MinorsPivot.
From Certify.Checkers Require Import Arithmetic Tables.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Walk.
Variable T : arithmetic.

Fixpoint combine (f : T -> T -> T) (v u : seq T) : seq T :=
  match v, u with x :: v', y :: u' => f x y :: combine f v' u' | _, _ => [::] end.

Definition eliminate a u (column : seq T) : seq T :=
  if column is b :: v then combine (cross a b) v u else [::].

Fixpoint walk r : seq (seq T) -> bool :=
  if r is r'.+1 then
    fix across columns :=
      match columns with
      | (a :: u) :: rest =>
          if is_unit a then
            if (if r' is 0%N then true else walk r' (u :: map (eliminate a u) rest))
            then across rest else false
          else false
      | [::] :: _ => false
      | [::] => true
      end
  else fun=> true.

Definition all_minors r c (f : nat -> nat -> T) : bool := walk r (mkseq (fun j => mkseq (f^~ j) r) c).

Variables (name : field_name) (F : fieldType) (read : N -> F) (value : T -> F).
Hypothesis model : models name read value.

Lemma size_combine f v u : size v = size u -> size (combine f v u) = size u.
Proof. by elim: v u => [|x v IH] [|y u] //= [/IH->]. Qed.

Lemma nth_combine x0 f v u i : size v = size u -> (i < size u)%N ->
  nth x0 (combine f v u) i = f (nth x0 v i) (nth x0 u i).
Proof. by elim: v u i => [|x v IH] [|y u] [|i] //= [/IH]; apply. Qed.

Lemma scaled_columns r c (A : 'M[F]_(r, c)) (d : 'I_c -> F) :
  no_zero_minor (\matrix_(i, j) (A i j * d j)) -> no_zero_minor A.
Proof.
move=> mds s f g f_inj g_inj; have := mds s f g f_inj g_inj.
rewrite (_ : mxsub _ _ _ = mxsub f g A *m diag_mx (\row_j d (g j))).
  by rewrite det_mulmx mulf_eq0 => /norP[].
by apply/matrixP => i j; rewrite mul_mx_diag !mxE.
Qed.

Definition lists r c (columns : seq (seq T)) (A : 'M[F]_(r, c)) : Prop :=
  size columns = c /\ forall j : 'I_c, let v := nth [::] columns j in
  size v = r /\ forall i : 'I_r, value (nth (nought T) v i) = A i j.

Lemma walk_sound r c columns (A : 'M_(r, c)) : lists columns A -> walk r columns -> no_zero_minor A.
Proof.
elim: r c columns A => [|r IHr] c.
  by move=> ? A _ _; apply: line_minors => [|[]]; rewrite ?min0n.
elim: c => [|c IHc] columns A; first by move=> _ _; apply: line_minors => [|? []]; rewrite ?minn0.
case: columns => [[]|[|a u] rest [[size_rest] entries]] //; rewrite [walk _ _]/=.
have [[size_u] first] := entries ord0; have /= corner := first ord0.
case: ifP => // /(is_unitP model); rewrite corner => pivot; case: ifP => // down across.
have {}down : walk r (u :: map (eliminate a u) rest) by case: (r) down.
apply/(split_minors pivot); split; last first.
  apply: IHc across; split=> // j; have [size_v v_values] := entries (lift ord0 j).
  by split=> // i; rewrite mxE; apply: v_values.
apply: (scaled_columns (d := fun j => if j == ord0 then 1 else A ord0 ord0)).
apply: IHr down; split=> [|j]; first by rewrite /= size_map size_rest.
case: (unliftP ord0 j) => [k|] -> /=; last first.
  by split=> // i; rewrite !mxE mulr1; apply: (first (lift ord0 i)).
have /= := entries (lift ord0 k); rewrite ?add0n (nth_map [::]) ?size_rest //.
case: (nth _ rest k) => [[]|b v [[size_v] v_values]] //=.
split=> [|i]; rewrite ?size_combine ?nth_combine ?size_u // !mxE /=.
rewrite mulrBl -mulrA divfK // [A (lift _ _) _ * _]mulrC [A (lift _ _) _ * _]mulrC.
by rewrite (value_cross model) corner -(v_values ord0) -(v_values (lift ord0 i)) -(first (lift ord0 i)).
Qed.

Theorem all_minors_sound r c f (A : 'M_(r, c)) : shows value f A -> all_minors r c f -> no_zero_minor A.
Proof.
move=> shown; apply: walk_sound; split=> [|j]; rewrite /= ?nth_mkseq ?size_mkseq //.
by split=> // i; rewrite nth_mkseq.
Qed.
End Walk.
