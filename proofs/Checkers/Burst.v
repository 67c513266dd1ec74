(** Good matrices: by the theorems on the two constructions, by every window, or refuted by a
    null vector. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete Burst.
From Certify.Proofs Require Import Burst BurstBinomial.
From Certify.Checkers Require Import Arithmetic Powers Rows.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** With [prefixes] false this is [good], and otherwise [all_prefixes_good]. *)
Definition good_in (prefixes : bool) (F : fieldType) k n (G : 'M[F]_(k, n)) : Prop :=
  if prefixes then all_prefixes_good G else good G.

Definition lengths (prefixes : bool) k n : seq nat :=
  if prefixes then index_iota k n.+1 else [:: n].

Lemma good_inP prefixes (F : fieldType) k n (G : 'M[F]_(k, n)) :
  good_in prefixes G <-> {in lengths prefixes k n, forall j, good_prefix G j}.
Proof.
case: prefixes => /=; last by split=> [good j /[!inE]/eqP->|]; last by apply; rewrite inE.
by split=> good j; have := good j; rewrite mem_index_iota.
Qed.

Lemma lengths_fit prefixes k n j : (k <= n)%N -> j \in lengths prefixes k n -> (k <= j <= n)%N.
Proof. by case: prefixes => le_kn; rewrite /= ?mem_index_iota // inE => /eqP->; rewrite le_kn /=. Qed.

Lemma window_entry (F : fieldType) k n (G : 'M[F]_(k, n)) (entry : nat -> nat -> F) j s i t :
  (forall i c, G i c = entry i c) -> (s < j <= n)%N -> window G j s i t = entry i ((s + t) %% j)%N.
Proof.
move=> same /andP[lt_s le_j]; have lt_c := ltn_pmod (s + t) (leq_ltn_trans (leq0n s) lt_s).
by rewrite mxE (columnE _ (leq_trans lt_c le_j)) mxE same.
Qed.

(** * The constructions *)

(** Each prefix is the recursive matrix of its own length. *)
Definition check_recursive prefixes k n : bool :=
  let agrees j := all (fun i => all (fun c => P k (n - k) i c == P k (j - k) i c) (iota 0 (j - k)))
                      (iota 0 k) in
  (k <= n)%N && all (fun j => if j == n then true else agrees j) (lengths prefixes k n).

Theorem recursive_checked prefixes k n :
  check_recursive prefixes k n = true -> forall F : fieldType, good_in prefixes (recursive_matrix F k n).
Proof.
case/andP => le_kn /allP agree F; apply/good_inP => j listed.
have /andP[le_kj le_jn] := lengths_fit le_kn listed; have [good _] := burst_recursive.2 F k j le_kj.
have := agree j listed; case: eqP => [<- //|_] /allP same s lt_s.
suff -> : window (recursive_matrix F k n) j s = window (recursive_matrix F k j) j s by apply: good.
have entries m := @window_entry F k m (recursive_matrix F k m)
  (fun i c => (systematic_entry k (P k (m - k)) i c)%:R) j s.
apply/matrixP => i t; rewrite !entries ?lt_s ?le_jn //=; try by move=> *; rewrite mxE.
rewrite /systematic_entry; case: ltnP => // le_kc; congr (nat_of_bool _)%:R.
have lt_c := ltn_pmod (s + t) (leq_ltn_trans (leq0n s) lt_s).
apply/eqP/(allP (same i _)); rewrite mem_iota //= add0n.
exact: ltn_sub2r (leq_ltn_trans le_kc lt_c) lt_c.
Qed.

Theorem recursive_over A name prefixes k n : serves A name -> check_recursive prefixes k n = true ->
  over name (fun F _ => good_in prefixes (recursive_matrix F k n)).
Proof. by move=> served /recursive_checked good; apply: served. Qed.

Theorem binomial_over A name prefixes m k n : serves A name ->
  (k <= n)%N && N.leb (bin_of_nat (maxn k (n - k))) (power (characteristic name) m) = true ->
  over name (fun F _ => good_in prefixes (binomial_matrix F (characteristic name) m k n)).
Proof.
move=> served /andP[le_kn]; rewrite leb_as_nat powerE bin_of_natK geq_max => /andP[tall wide].
apply: served => F read value model; apply/good_inP => j /(lengths_fit le_kn).
exact: burst_binomial (has_char model) tall wide j.
Qed.

(** * Windows of a table *)
Section Windows.
Variables (A : arithmetic) (name : field_name) (prefixes : bool) (k n : nat).
Implicit Type rows : seq (seq A).

Definition window_table rows j s : seq (seq A) :=
  let places := mkseq (fun t => (s + t) %% j)%N k in
  mkseq (fun i => map (nth (load A 0%num) (nth [::] rows i)) places) k.

Definition check_windows rows : bool :=
  (k <= n)%N &&
  all (fun j => all (fun s => spans k (window_table rows j s)) (iota 0 j)) (lengths prefixes k n).

Definition check_null rows j s (x : seq N) : bool :=
  [&& j \in lengths prefixes k n, (s < j <= n)%N & is_null k (window_table rows j s) (map (load A) x)].

Section Model.
Variables (F : fieldType) (read : N -> F) (value : A -> F) (rows : seq (seq A)) (G : 'M[F]_(k, n)).
Hypotheses (model : models name read value) (same : tabulates value rows G).

Lemma window_lists j s : (s < j <= n)%N -> lists value (window_table rows j s) (window G j s).
Proof.
move=> fits; apply: tabulates_lists => [|i t]; first exact: size_mkseq.
rewrite (@window_entry _ _ _ _ (fun i c => value (cell rows i c))) // /cell nth_mkseq //.
by rewrite (nth_map 0%N) ?size_mkseq // nth_mkseq.
Qed.

Lemma windows_good : check_windows rows -> good_in prefixes G.
Proof.
case/andP => le_kn /allP checked; apply/good_inP => j listed s lt_s.
have /andP[_ le_j] := lengths_fit le_kn listed; rewrite -row_free_unit; apply/eqP.
apply: (spans_rank model (window_lists _)); rewrite ?lt_s //.
by apply: (allP (checked j listed)); rewrite mem_iota.
Qed.

Lemma window_bad j s x : check_null rows j s x -> ~ good_in prefixes G.
Proof.
case/and3P => listed fits null /good_inP/(_ j listed s (andP fits).1)/mxrank_unit.
exact: (null_rank model (window_lists fits) null).
Qed.
End Model.

Hypothesis served : serves A name.

Theorem burst_by_windows (given : table) :
  has_shape name k n given && check_windows (loaded A given) = true ->
  of_matrix name k n given (fun F G => good_in prefixes G).
Proof.
case/andP => shape checked; apply: serves_matrix served shape _ => F read value model.
exact: (windows_good model (loaded_tabulates model given) checked).
Qed.

Theorem burst_refuted (given : table) j s x :
  has_shape name k n given && check_null (loaded A given) j s x = true ->
  of_matrix name k n given (fun F G => ~ good_in prefixes G).
Proof.
case/andP => shape checked; apply: serves_matrix served shape _ => F read value model.
exact: (window_bad model (loaded_tabulates model given) checked).
Qed.

Definition recursive_rows : seq (seq A) :=
  mkseq (fun i => mkseq (fun c => bit A (if c < k then i == c else P k (n - k) i (c - k))%N) n) k.

Theorem recursive_refuted j s x : check_null recursive_rows j s x = true ->
  over name (fun F _ => ~ good_in prefixes (recursive_matrix F k n)).
Proof.
move=> checked; apply: served => F read value model; apply: (window_bad model _ checked) => i c.
by rewrite mxE /cell !nth_mkseq // (value_bit model) /systematic_entry; case: ifP.
Qed.
End Windows.

Theorem refuted_somewhere p (Q : fieldType -> Prop) :
  over (prime_field p) (fun F _ => ~ Q F) -> ~ forall F, Q F.
Proof. by case=> _ fails holds; apply/fails/holds. Qed.
