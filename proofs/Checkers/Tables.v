(** Matrices in an arithmetic, as functions of a row and a column. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete.
From Certify.Checkers Require Import Arithmetic.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Tables.
Variables (A : arithmetic) (name : field_name).

Definition nought : A := load A 0%num.
Definition unity : A := load A 1%num.
Definition same (a b : A) : bool := is_zero (cross unity unity a b).

Definition entries (rows : table) : nat -> nat -> A :=
  let loaded := map (map (load A)) rows in
  let missing := nought in fun i j => nth missing (nth [::] loaded i) j.

Fixpoint inner (u v : seq A) : A :=
  match u, v with a :: u', b :: v' => plus (times a b) (inner u' v') | _, _ => nought end.

Definition below n (test : nat -> bool) : bool := all test (iota 0 n).

Lemma belowP n test : below n test -> forall i : 'I_n, test i.
Proof. by move=> /allP holds i; rewrite holds // mem_iota /=. Qed.

Definition shows (F : fieldType) (value : A -> F) r c (f : nat -> nat -> A) (M : 'M[F]_(r, c)) :=
  forall (i : 'I_r) (j : 'I_c), value (f i j) = M i j.

Section Model.
Variables (F : fieldType) (read : N -> F) (value : A -> F).
Hypothesis model : models name read value.

Lemma value_nought : value nought = 0.
Proof. by rewrite (value_load model) (read0 model). Qed.

Lemma value_unity : value unity = 1.
Proof. by rewrite (value_load model) (read1 model). Qed.

Lemma sameP a b : same a b -> value a = value b.
Proof. by move/(is_zeroP model); rewrite (value_cross model) value_unity !mul1r => /subr0_eq. Qed.

Lemma entries_show r c rows : shows value (entries rows) (table_matrix read r c rows).
Proof.
move=> [i ?] [j ?]; rewrite mxE /entries /= -(value_load model); congr value.
have -> : forall k, nth [::] (map (map (load A)) rows) k = map (load A) (nth [::] rows k).
  by elim: rows => [|row rows IH] [|k] /=.
by elim: (nth _ rows i) (j) => [|a row IH] [|k] /=.
Qed.

Lemma value_inner n u v : size v = n ->
  value (inner u v) = \sum_(i < n) value (nth nought u i) * value (nth nought v i).
Proof.
move<-; elim: v u => [|b v IH] [|a u] /=; rewrite ?big_ord0 ?value_nought //.
  by rewrite big1 // => i _; rewrite nth_nil value_nought mul0r.
by rewrite big_ord_recl (value_plus model) (value_times model) IH.
Qed.
End Model.

(** A check that passes on the entries of a matrix only if P holds of it. *)
Definition decides r c (check : (nat -> nat -> A) -> bool)
    (P : forall F : fieldType, 'M[F]_(r, c) -> Prop) : Prop :=
  forall (F : fieldType) read value, @models A name F read value ->
  forall f (M : 'M[F]_(r, c)), shows value f M -> check f -> P F M.

Theorem table_checked r c check P : serves A name -> @decides r c check P ->
  forall rows, has_shape name r c rows && check (entries rows) = true -> of_matrix name r c rows P.
Proof.
move=> served sound rows /andP[shape passes]; apply: (serves_matrix served shape) => F read value model.
exact: (sound _ _ _ model _ _ (entries_show model rows)).
Qed.
End Tables.
